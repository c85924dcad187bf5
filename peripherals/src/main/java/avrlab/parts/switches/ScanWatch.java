package avrlab.parts.switches;

import avrlab.part.PartContext;
import avrlab.part.Pin;
import avrlab.watch.Bystander;
import java.util.List;

/** Follows whether anything scans a keypad while its keys are used. It costs nothing before the first press, or after the first scan. */
final class ScanWatch {
    private final PartContext context;
    private final List<Pin> lines;
    private boolean pressed;
    private boolean scanned;
    private boolean sawLow;
    private boolean sawInput;

    ScanWatch(PartContext context, List<Pin> lines) {
        this.context = context;
        this.lines = lines;
    }

    void keyMoved(boolean down) {
        if (down && !pressed) {
            pressed = true;
            context.watch(lines, new Bystander(this::look, () -> true, this::hasSeenAll));
            look();
        }
    }

    /** A resistor that pulls a line down is enough to make a key show. */
    private void look() {
        for (int i = 0; !hasSeenAll() && i < lines.size(); i++) {
            Pin line = lines.get(i);
            sawLow |= line.volts() < Pin.SUPPLY_VOLTS;
            sawInput |= !line.isDriven();
            scanned |= line.isDriven() || sawLow;
        }
    }

    private boolean hasSeenAll() {
        return sawLow && sawInput;
    }

    KeypadActivity activity() {
        return new KeypadActivity(
                pressed,
                scanned,
                sawLow,
                sawInput,
                lines.stream().map(Pin::name).toList());
    }
}
