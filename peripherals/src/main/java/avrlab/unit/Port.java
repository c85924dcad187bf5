package avrlab.unit;

import avrlab.cpu.chip.UnitSpec;
import avrlab.cpu.core.Core;
import avrlab.cpu.core.IoField;
import avrlab.cpu.core.IoRegister;
import avrlab.cpu.core.Scheduler;
import avrlab.net.Bank;
import avrlab.net.Circuit;
import avrlab.net.Net;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;

/** A general-purpose I/O port (datasheet, "I/O-Ports"). */
public final class Port implements Unit {
    private record Listener(int mask, Runnable action) {}

    private final String name;
    private final Scheduler clock;
    private final Circuit circuit;
    private final Bank bank;
    private final IoRegister direction;
    private final IoRegister output;
    private final IoField pullUpDisable;
    private final int pins;
    private final Floating floating;
    private final RandomGenerator noise;
    private final FloatingReads floatingReads;
    private final PortHistory history;
    private final boolean toggles;
    private final List<PinOverride> overrides = new ArrayList<>();
    private Listener[] listeners = {};
    private int overriddenHigh;
    private int overriddenLow;
    private int madeOutput;
    private int madeInput;
    private int busOutputs;
    private int busInputs;
    private int busHigh;
    private int everOutput;
    private int disabledInputs;

    /** Pins that the port can neither drive nor read, and those of them that are pulled up. */
    private int reserved;

    private int reservedPullUps;

    /** The bits of DDR and PORT that can be set. */
    private int writable;

    private int latch;
    private int outputs;
    private int pullUps;
    private int followsLatch;
    private int forcedHigh;

    /** Outputs whose input buffers follow their PORT bits, with no unit listening. */
    private int plainOutputs;

    private int listenedTo;

    // The synchroniser: a read in the cycle of a change still sees the level from before it.
    private int input;
    private int earlierInput;
    private long changedAt = -1;

    public Port(UnitSpec spec, Core core, Circuit circuit, Floating floating, RandomGenerator noise) {
        this.floating = floating;
        this.noise = noise;
        this.circuit = circuit;
        name = spec.name();
        clock = core.scheduler;
        bank = circuit.port("P" + name);
        floatingReads = new FloatingReads(core, "P" + name, floating);
        history = new PortHistory(core);
        toggles = spec.has("toggle");
        direction = core.bus.register(spec.text("direction"));
        output = core.bus.register(spec.text("output"));
        pins = output.description().mask();
        writable = pins;
        direction.intercept(0xFF, this::writeDirection);
        output.intercept(0xFF, this::writeOutput);
        pullUpDisable = core.bus.field(spec.text("pull-up-disable")).watch(this::configure);
        IoRegister levels = core.bus.register(spec.text("input"));
        levels.readWith(this::read, this::input);
        levels.steadyWith(since -> isSteady(since) ? Scheduler.NEVER : since);
        levels.intercept(0xFF, this::writeInput);
        if (floating != Floating.RANDOM) {
            LongSupplier reactions = circuit::reactions;
            direction.repeatsUnless(reactions);
            output.repeatsUnless(reactions);
            levels.repeatsUnless(reactions);
        }
        bank.senseWith(this::sense);
        bank.readWith(this::input);
    }

    /** The port's letter. */
    public String name() {
        return name;
    }

    /** The nets of the pins that exist, from bit 0 up. */
    public List<Net> nets() {
        List<Net> nets = new ArrayList<>();
        for (int bit = 0; bit < 8; bit++) {
            if ((pins >> bit & 1) != 0) {
                nets.add(net(bit));
            }
        }
        return nets;
    }

    Net net(int bit) {
        return new Net(bank, bit);
    }

    public PortHistory history() {
        return history;
    }

    /** Whether a 1 written to PIN toggles the PORT bit. */
    public boolean togglesThroughPin() {
        return toggles;
    }

    public int output() {
        return output.value();
    }

    public int direction() {
        return direction.value();
    }

    /** The levels at the input buffers. */
    public int input() {
        return input;
    }

    /** The pins that have been outputs at any time. */
    public int everOutput() {
        return everOutput;
    }

    /** Whether the program has ever made an output of a pin that a part is wired to. */
    public boolean hasDrivenAPart() {
        return (everOutput & bank.wired()) != 0;
    }

    /**
     * Takes several pins from their PORT and DDR bits at once, for the external memory bus. The other pins go back.
     *
     * @param high the levels of the outputs
     */
    public void holdForBus(int asOutputs, int high, int asInputs) {
        busOutputs = asOutputs;
        busHigh = high & asOutputs;
        busInputs = asInputs;
        overridesChanged();
    }

    @Override
    public void reset() {
        busOutputs = 0;
        busHigh = 0;
        busInputs = 0;
        disabledInputs = 0;
        for (PinOverride override : overrides) {
            override.high = null;
            override.output = null;
        }
        overridesChanged();
        sense();
        earlierInput = input;
    }

    void listen(int mask, Runnable action) {
        listeners = Arrays.copyOf(listeners, listeners.length + 1);
        listeners[listeners.length - 1] = new Listener(mask, action);
        listenedTo |= mask;
        plainOutputs &= ~mask;
    }

    void disableInputs(int mask, boolean disabled) {
        disabledInputs = disabled ? disabledInputs | mask : disabledInputs & ~mask;
        configure();
        sense();
    }

    void reserve(int mask, boolean taken, boolean pulledUp) {
        reserved = taken ? reserved | mask : reserved & ~mask;
        reservedPullUps = taken && pulledUp ? reservedPullUps | mask : reservedPullUps & ~mask;
        configure();
        sense();
    }

    void disconnectBits(int mask, boolean disconnected) {
        writable = disconnected ? writable & ~mask : writable | mask;
        direction.store(0, ~writable);
        output.store(0, ~writable);
        configure();
    }

    PinOverride override(int mask) {
        PinOverride override = new PinOverride(this, mask);
        overrides.add(override);
        return override;
    }

    void overridesChanged() {
        overriddenHigh = busHigh;
        overriddenLow = busOutputs & ~busHigh;
        madeOutput = busOutputs;
        madeInput = busInputs;
        for (int i = 0; i < overrides.size(); i++) {
            PinOverride override = overrides.get(i);
            if (override.high != null) {
                overriddenHigh |= override.high ? override.mask : 0;
                overriddenLow |= override.high ? 0 : override.mask;
            }
            if (override.output != null) {
                madeOutput |= override.output ? override.mask : 0;
                madeInput |= override.output ? 0 : override.mask;
            }
        }
        configure();
    }

    /** Works out all that a write to PORT does not change, since those writes are what programs do most. */
    private void configure() {
        latch = output.value();
        outputs = ((direction.value() & ~madeInput) | madeOutput) & ~reserved;
        everOutput |= outputs;
        pullUps = pullUpDisable.isSet() ? 0 : ~(outputs | reserved);
        // Where two units disagree the PORT bit decides, which is the output compare modulator.
        int agreed = overriddenHigh ^ overriddenLow;
        followsLatch = outputs & ~agreed;
        plainOutputs = followsLatch & ~listenedTo & ~disabledInputs;
        forcedHigh = outputs & agreed & overriddenHigh;
        drive();
    }

    private void writeDirection(int value, int mask) {
        direction.store(value, mask & writable);
        history.noteDirection();
        configure();
    }

    private void writeInput(int value, int mask) {
        if (toggles && value != 0) {
            writeOutput(~latch, value);
        } else {
            history.noteEmptyWrite();
        }
    }

    private void writeOutput(int value, int mask) {
        int changed = (latch ^ value) & mask & writable;
        if (changed == 0) {
            return;
        }
        latch ^= changed;
        history.noteChange();
        output.store(latch, 0xFF);
        if ((changed & ~plainOutputs) == 0 && bank.flipUnheard(changed)) {
            setInput(input ^ changed);
        } else {
            drive();
        }
    }

    private void drive() {
        history.noteDrive(latch, pullUps);
        int high = (latch & followsLatch) | forcedHigh;
        bank.driveFromChip(outputs ^ high, high, (latch & pullUps) | reservedPullUps);
    }

    private void sense() {
        take(floating == Floating.HIGH ? 0xFF : floating == Floating.LOW ? 0 : input);
    }

    private void take(int whereFloating) {
        int next = (bank.high() | (bank.floating() & whereFloating)) & pins & ~(disabledInputs | reserved);
        int changed = next ^ input;
        if (changed == 0) {
            return;
        }
        setInput(next);
        if ((changed & listenedTo) != 0) {
            for (Listener listener : listeners) {
                if ((listener.mask & changed) != 0) {
                    circuit.tell(listener.action);
                }
            }
        }
    }

    private void setInput(int next) {
        if (changedAt != clock.now) {
            earlierInput = input;
            changedAt = clock.now;
        }
        input = next;
    }

    /** A read that warns or draws noise counts for something even if it gives the same. */
    private boolean isSteady(long since) {
        return changedAt < since && floating != Floating.RANDOM && (bank.floating() & bank.switched()) == 0;
    }

    private int read() {
        int loose = bank.floating() & bank.switched();
        if (loose != 0) {
            floatingReads.check(loose, bank.switched() & ~outputs);
        }
        int value = clock.now > changedAt ? input : earlierInput;
        history.noteRead();
        // Where a port has switches, a scan is after their levels and not those of its own outputs.
        int missed = (value ^ input) & (bank.switched() == 0 ? pins : ~outputs);
        if (missed != 0) {
            history.noteLateChange(missed, floatingReads);
        }
        if (floating == Floating.RANDOM) {
            take(noise.nextInt());
            value = (value & ~bank.floating()) | (input & bank.floating());
        }
        return value;
    }
}
