package avrlab.unit.analog;

import avrlab.cpu.chip.UnitSpec;
import avrlab.cpu.core.IoField;
import avrlab.net.Net;
import avrlab.unit.PortPin;
import avrlab.unit.UnitContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A unit's analog inputs, named by a prefix and their number. */
final class AnalogPins {
    static final int NONE = -1;

    private final UnitContext context;
    private final String prefix;
    private final Map<Integer, Net> nets = new LinkedHashMap<>();

    /** The first {@code input-disable} of the {@code pins} have a bit in a Digital Input Disable Register. A dash is a gap. */
    AnalogPins(UnitSpec spec, UnitContext context, String prefix) {
        this.context = context;
        this.prefix = prefix;
        List<String> pins = spec.list("pins");
        for (int number = 0; number < pins.size(); number++) {
            String pinName = pins.get(number);
            String name = prefix + number;
            boolean hasBit = number < spec.number("input-disable");
            if (pinName.equals("-")) {
                if (hasBit) {
                    context.core().bus.field(name + "D").claim();
                }
                continue;
            }
            if (hasBit) {
                PortPin pin = context.pin(pinName);
                IoField disabled = context.core().bus.field(name + "D");
                disabled.watch(() -> pin.setInputDisabled(disabled.isSet()));
            }
            Net net = context.net(pinName);
            context.namePin(name, net);
            nets.put(number, net);
        }
    }

    List<Net> nets() {
        return List.copyOf(nets.values());
    }

    boolean has(int number) {
        return nets.containsKey(number);
    }

    private Net net(int number) {
        return Objects.requireNonNull(nets.get(number));
    }

    boolean floats(int number) {
        return Double.isNaN(net(number).volts());
    }

    /** A floating pin counts as 0 V, and gets a warning if the program {@code relies} on it. */
    double volts(int number, boolean relies) {
        double volts = net(number).volts();
        if (!Double.isNaN(volts)) {
            return volts;
        }
        if (relies) {
            warnFloating(number);
        }
        return 0;
    }

    void warnFloating(int number) {
        Net net = net(number);
        context.core().warnings.warnAbout("floating-input", net.name().hashCode() & Integer.MAX_VALUE, () -> {
            String name = prefix + number;
            return "measured " + name + (name.equals(net.name()) ? "" : " (" + net.name() + ")")
                    + " while nothing gave it a voltage; that is 0 V here, but may be anything on a real board;"
                    + " check the channel, or give it one with a step such as set: {" + name + ": 2.5V}";
        });
    }
}
