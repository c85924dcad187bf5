package avrlab.diagnosis;

import avrlab.board.BoardFile;
import avrlab.board.PartTypes;
import avrlab.cpu.core.Core;
import avrlab.machine.Machine;
import avrlab.part.Advice;
import avrlab.part.Part;
import avrlab.part.Time;
import avrlab.parts.lcd.LcdActivity;
import avrlab.parts.switches.KeypadActivity;
import avrlab.unit.Port;
import avrlab.wiring.BoardMatch;
import avrlab.wiring.Rewiring;
import avrlab.wiring.WiringFinder;
import avrlab.wiring.survey.FoundWiring;
import avrlab.wiring.survey.PinFunctions;
import avrlab.yaml.Node;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;

/** Notices that a program drives an LCD or scans a keypad, but not on the board's pins. */
final class OtherWiring {
    private static final int FEWEST_LCD_PINS = 6;

    /** On the port of E: a write to DDR, and two pulses. */
    private static final int FEWEST_LCD_CHANGES = 5;

    private static final long LEAST_PATIENCE = 25 * Time.MILLISECOND;

    private OtherWiring() {}

    /** The changes that would make the board fit. A run in which all went well is not searched. */
    static Rewiring changes(Machine machine) {
        return found(machine)
                .map(found -> machine.attached(WiringFinder.class).orElseThrow().fit(machine.board(), found))
                .orElse(Rewiring.NONE);
    }

    static Optional<Advice> judge(Machine machine) {
        Rewiring changes = changes(machine);
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        PartTypes types = new PartTypes();
        Optional<String> other = BoardMatch.near(
                        machine.board(),
                        found(machine).orElseThrow(),
                        machine.attached(WiringFinder.class).orElseThrow(),
                        name -> BoardFile.load(new Node.Scalar("board", name), Path.of(""))
                                .read(types))
                .flatMap(BoardMatch::base)
                .filter(name ->
                        !name.equals(machine.board().name()) && changes.parts().contains("LCD"));
        return Optional.of(new Advice(
                "other-wiring",
                "the program's " + String.join(" and ", changes.parts())
                        + (changes.parts().size() == 1 ? " is" : " are")
                        + " on pins where this board has none; if the program is right, use " + changes.options()
                        + other.map(name -> ", or --board " + name).orElse("")
                        + changes.guesses().stream().map(guess -> ". " + guess).collect(Collectors.joining())));
    }

    /** Whether a warning is only an effect of the wrong wires. */
    static boolean explains(Rewiring changes, String code) {
        return (changes.parts().contains("LCD") && code.startsWith("lcd-"))
                || (changes.parts().contains("keypad") && code.startsWith("keypad-"));
    }

    private static Optional<FoundWiring> found(Machine machine) {
        boolean shown = false;
        boolean pressed = false;
        boolean unseen = false;
        for (Part part : machine.parts().values()) {
            if (part instanceof LcdActivity.Source lcd) {
                shown |= lcd.activity().worked();
            } else if (part instanceof KeypadActivity.Source keypad) {
                pressed |= keypad.activity().pressed();
                unseen |= keypad.activity().pressed() && !keypad.activity().scanned();
            }
        }
        if (!unseen && (shown || !couldDriveAnLcd(machine))) {
            return Optional.empty();
        }
        boolean inputs = pressed;
        boolean lost = unseen;
        // In steps, so that runs of about the same length share one search.
        long patience = LEAST_PATIENCE
                * 2
                * Long.highestOneBit(Math.max(1, machine.mcu().timebase().now() / LEAST_PATIENCE));
        return machine.attached(WiringFinder.class)
                .map(finder -> finder.find(machine.board(), inputs, patience))
                .map(found -> lost ? found.withLikeliestKeypad() : inputs ? found : found.withoutKeypad());
    }

    private static boolean couldDriveAnLcd(Machine machine) {
        int outputs = 0;
        long mostChanges = 0;
        for (Port port : machine.mcu().ports()) {
            outputs += Integer.bitCount(port.everOutput());
            mostChanges = Math.max(mostChanges, port.history().changes());
        }
        boolean onlyShowedAResult = machine.core().state() == Core.State.HALTED
                && mostChanges < FEWEST_LCD_CHANGES
                && !machine.core().bus.external.isEnabled();
        return (outputs >= FEWEST_LCD_PINS && !onlyShowedAResult) || PinFunctions.usesTwi(machine);
    }
}
