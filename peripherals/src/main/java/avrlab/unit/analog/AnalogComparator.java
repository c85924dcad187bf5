package avrlab.unit.analog;

import avrlab.cpu.chip.UnitSpec;
import avrlab.cpu.core.Core;
import avrlab.cpu.core.Interrupt;
import avrlab.cpu.core.IoField;
import avrlab.cpu.core.Scheduler;
import avrlab.net.Circuit;
import avrlab.unit.EdgeDelay;
import avrlab.unit.GatedClock;
import avrlab.unit.ReservedValues;
import avrlab.unit.Unit;
import avrlab.unit.UnitContext;
import avrlab.unit.timer.Timer;
import avrlab.watch.Bystander;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The analog comparator (datasheet, "Analog Comparator"). The unit's name is that of its vector. */
public final class AnalogComparator implements Unit, ReservedValues {
    // The values of ACIS1:0.
    private static final int TOGGLE = 0;
    private static final int RESERVED = 1;
    private static final int FALLING = 2;
    private static final int RISING = 3;

    /** The datasheet gives one to two cycles, by the moment of the change. */
    private static final int SYNC_CYCLES = 2;

    /** "Analog Comparator Multiplexed Input": while the ADC is off, ACME makes one of its pins the negative input. */
    private record AdcInputs(Multiplexer multiplexer, IoField wanted, IoField adcOn, IoField channel) {}

    private final Core core;
    private final Circuit circuit;
    private final AnalogPins pins;
    private final @Nullable AdcInputs adc;
    private final @Nullable IoField adcPower;
    private final double bandgap;
    private final Timer timer;
    private final Interrupt interrupt;
    private final GatedClock power;
    private final EdgeDelay synchroniser;
    private final IoField off;
    private final IoField useBandgap;
    private final IoField captures;
    private final IoField sense;
    private final IoField output;
    private boolean above;
    private boolean warnedOfSense;
    private boolean watchesChannels;

    public AnalogComparator(UnitSpec spec, UnitContext context) {
        core = context.core();
        circuit = context.circuit();
        pins = new AnalogPins(spec, context, "AIN");
        timer = context.unit(spec.text("timer"), Timer.class);
        interrupt = core.interrupts.flagged(spec.name(), "ACIE", "ACI");
        synchroniser = new EdgeDelay(core.scheduler, SYNC_CYCLES, this::edge);
        Runnable compare = this::compare;
        // "Minimizing Power Consumption": it is off in the sleep modes that stop the ADC's clock.
        power = context.clock(spec, GatedClock.Domain.ADC);
        power.onChange(compare);
        off = core.bus.field("ACD").watch(compare);
        useBandgap = core.bus.field("ACBG").watch(compare);
        adc = spec.has("adc")
                ? new AdcInputs(
                        context.unit(spec.text("adc"), Adc.class).multiplexer,
                        core.bus.field("ACME").watch(compare),
                        core.bus.field("ADEN").watch(compare),
                        core.bus.field(spec.text("select")).watch(compare))
                : null;
        IoField reduction = adc == null ? null : context.unit(spec.text("adc"), Adc.class).power;
        adcPower = reduction == null ? null : reduction.watch(compare);
        bandgap = adc == null ? Double.parseDouble(spec.text("bandgap")) : adc.multiplexer.bandgap;
        captures = core.bus.field("ACIC").watch(compare);
        core.bus.field("ACIE").watch(compare);
        sense = core.bus.field("ACIS1,ACIS0").claim();
        output = core.bus
                .field("ACO")
                .readOnly()
                .refreshWith(synchroniser::catchUp)
                .steadyWith(since -> Scheduler.NEVER);
        interrupt.possibleWhen(() -> !off.isSet());
        circuit.watch(pins.nets(), new Bystander(compare));
    }

    @Override
    public void reset() {
        synchroniser.clear();
        above = isAbove();
        output.store(above);
        interrupt.clear();
    }

    @Override
    public Optional<String> reservedSetting() {
        return sense.value() == RESERVED && !off.isSet() && !warnedOfSense
                ? Optional.of("the comparator's ACIS1:0 is 01, which is reserved")
                : Optional.empty();
    }

    private void compare() {
        if (!power.isRunning()) {
            return;
        }
        if (adc != null && adc.wanted.isSet() && !watchesChannels) {
            // Not from the start, as these pins are often a busy data bus.
            watchesChannels = true;
            circuit.watch(adc.multiplexer.pins.nets(), this::compare);
        }
        if (above != isAbove()) {
            above = !above;
            // An LCD's bus often lies on these pins. Once ACI is set, an edge changes only ACO, which can wait for a
            // read.
            if (interrupt.isRaised() && !interrupt.isEnabled() && sense.value() != RESERVED) {
                synchroniser.sendUnheard(above);
            } else {
                synchroniser.send(above);
            }
        }
        timer.captureFrom(captures.isSet() ? above : null);
    }

    private boolean isAbove() {
        if (off.isSet()) {
            return false;
        }
        // The comparator is on after every reset, so floating inputs matter only once something acts on it.
        boolean used = interrupt.isEnabled() || captures.isSet();
        return (useBandgap.isSet() ? bandgap : pins.volts(0, used)) > negative(used);
    }

    /** A chip with no AIN1 compares with the bandgap. */
    private double negative(boolean used) {
        if (adc == null || !adc.wanted.isSet() || adc.adcOn.isSet()) {
            return pins.has(1) ? pins.volts(1, used) : bandgap;
        }
        if (adcPower != null && adcPower.isSet()) {
            core.hints.warnAbout(
                    "power-reduction",
                    0,
                    () -> "ACME asks for the ADC's multiplexer, which the comparator cannot use while PRADC is set;"
                            + " it keeps its own negative input here; clear PRADC");
            return pins.has(1) ? pins.volts(1, false) : bandgap;
        }
        int channel = adc.channel.value();
        if (adc.multiplexer.pins.has(channel)) {
            return adc.multiplexer.pins.volts(channel, used);
        }
        core.warnings.warn(
                "not-modelled",
                () -> "the comparator is given ADC" + channel + ", which the chip lacks; it is 0 V here");
        return 0;
    }

    private void edge(boolean rising) {
        output.store(rising);
        if (sense.value() == TOGGLE || sense.value() == (rising ? RISING : FALLING)) {
            interrupt.raise();
        } else if (sense.value() == RESERVED) {
            warnedOfSense = true;
            core.warnings.warnAbout(
                    "not-modelled",
                    interrupt.vector().number(),
                    () -> "ACIS1:0 is 01, which the datasheet reserves; here no edge sets ACI; use 00, 10 or 11");
        }
    }
}
