package avrlab.unit;

import avrlab.cpu.chip.UnitSpec;
import avrlab.cpu.core.Core;
import avrlab.cpu.core.Interrupt;
import avrlab.cpu.core.IoField;
import avrlab.net.Circuit;
import avrlab.net.Net;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** What a unit is built with: the core, the clock, and the units described before it. */
public final class UnitContext {
    private final Core core;
    private final Timebase timebase;
    private final Circuit circuit;
    private final Map<String, Unit> units = new LinkedHashMap<>();

    private final List<GatedClock> clocks = new ArrayList<>();
    private final List<Runnable> lightSleepers = new ArrayList<>();
    private final Map<Interrupt, BooleanSupplier> clocklessSources = new LinkedHashMap<>();
    private final Map<String, Net> ownPins = new LinkedHashMap<>();

    public UnitContext(Core core, Timebase timebase, Circuit circuit) {
        this.circuit = circuit;
        this.core = core;
        this.timebase = timebase;
    }

    public Core core() {
        return core;
    }

    public Timebase timebase() {
        return timebase;
    }

    /** A clock for a unit, stopped by the bit that its description names under {@code power}, if it names one. */
    public GatedClock clock(UnitSpec spec, GatedClock.Domain domain) {
        GatedClock clock = new GatedClock(core.scheduler, domain);
        clocks.add(clock);
        if (spec.has("power")) {
            IoField reduced = core.bus.field(spec.text("power"));
            reduced.watch(() -> clock.setStopped(GatedClock.Gate.POWER_REDUCTION, reduced.isSet()));
        }
        return clock;
    }

    /** Runs the action as the CPU enters idle or ADC noise reduction mode, before it asks what could wake it. */
    public void onLightSleep(Runnable action) {
        lightSleepers.add(action);
    }

    /** For the sleep controller to call. */
    public void announceLightSleep() {
        lightSleepers.forEach(Runnable::run);
    }

    /** Lets an interrupt end every sleep mode, if the condition holds as the sleep begins. */
    public void wakesAnySleep(Interrupt source, BooleanSupplier condition) {
        clocklessSources.put(source, condition);
    }

    /** For the sleep controller: the vectors that can do so now, one bit for each number. */
    public long clocklessVectors() {
        long numbers = 0;
        for (Map.Entry<Interrupt, BooleanSupplier> source : clocklessSources.entrySet()) {
            numbers |= source.getValue().getAsBoolean()
                    ? 1L << source.getKey().vector().number()
                    : 0;
        }
        return numbers;
    }

    /** Every unit's clock. */
    public List<GatedClock> clocks() {
        return Collections.unmodifiableList(clocks);
    }

    /** The net of a port pin, or of a pin that belongs to no port, such as {@code AREF}, which this brings about. */
    public Net net(String pin) {
        boolean ofPort = pin.length() == 3 && pin.charAt(0) == 'P' && Character.isDigit(pin.charAt(2));
        return ofPort ? pin(pin).net() : ownPins.computeIfAbsent(pin, circuit::net);
    }

    /** Lets board files and steps call a pin by its function too, such as {@code ADC8}. */
    public void namePin(String name, Net net) {
        ownPins.put(name, net);
    }

    /** The names that are not those of port pins. */
    public Map<String, Net> namedPins() {
        return Collections.unmodifiableMap(ownPins);
    }

    public Circuit circuit() {
        return circuit;
    }

    public void add(String name, Unit unit) {
        units.put(name, unit);
    }

    /** An earlier unit, by its name in the chip's description. */
    public <T extends Unit> T unit(String name, Class<T> type) {
        return type.cast(Objects.requireNonNull(units.get(name), name));
    }

    /** The units of a type, in the order of the description. */
    public <T> List<T> units(Class<T> type) {
        return units.values().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** A port pin such as {@code PD2}. */
    public PortPin pin(String name) {
        return new PortPin(unit(name.substring(1, 2), Port.class), name.charAt(2) - '0');
    }
}
