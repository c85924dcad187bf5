package avrlab.suite;

import avrlab.machine.Snapshot;
import avrlab.yaml.Node;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Spares the runs of one program, on one board and with one seed, the work that they have in common: building the machine,
 * and the steps that they all begin with. It puts one machine back to snapshots, so each run ends as it would have alone.
 */
final class SharedStart {
    /** The steps that some runs begin with, and the machine after them. */
    private record Opening(List<Node> steps, Snapshot end) {}

    private @Nullable Script kept;
    private @Nullable Snapshot atPowerOn;
    private @Nullable Opening opening;
    private List<Node> lastSteps = List.of();

    /** After how many steps the present run is to leave a new opening, or 0. */
    private int recordAfter;

    private int runs;

    /** A script that has bound nothing, on a machine at power-on. The second that is built is kept, if it can be. */
    Script powerOn(Supplier<Script> build) {
        if (kept != null && atPowerOn != null) {
            atPowerOn.restore();
            return kept.another();
        }
        Script script = build.get();
        if (++runs == 2) {
            atPowerOn = script.snapshot().orElse(null);
            kept = atPowerOn == null ? null : script;
        }
        return script;
    }

    /** Takes a script that has bound these steps past those that have been run before, and gives their number. */
    int skipOpening(Script script, List<Node> steps) {
        boolean known = opening != null && sharedSteps(opening.steps, steps) == opening.steps.size();
        recordAfter = known || kept == null ? 0 : sharedSteps(lastSteps, steps);
        lastSteps = steps;
        if (opening == null || !known) {
            return 0;
        }
        opening.end.restore();
        script.passOver(steps.subList(0, opening.steps.size()));
        return opening.steps.size();
    }

    /** That many steps of the present run have passed. */
    void passed(int count, Script script) {
        if (count == recordAfter) {
            List<Node> steps = lastSteps.subList(0, count);
            opening = script.snapshot().map(end -> new Opening(steps, end)).orElse(null);
        }
    }

    /** They end before a call, which keeps its measurements outside the machine, and before a run's last step. */
    private static int sharedSteps(List<Node> earlier, List<Node> steps) {
        int count = 0;
        while (count < Math.min(earlier.size(), steps.size() - 1)
                && steps.get(count).saysTheSameAs(earlier.get(count))
                && steps.get(count).mapping().find("call").isEmpty()) {
            count++;
        }
        return count;
    }
}
