package avrlab.suite;

import avrlab.board.Board;
import avrlab.cpu.chip.Chip;
import avrlab.cpu.firmware.Firmware;
import avrlab.diagnosis.ProgramHints;
import avrlab.drive.EngineKind;
import avrlab.drive.MachineFactory;
import avrlab.drive.Setup;
import avrlab.error.InputException;
import avrlab.machine.Machine;
import avrlab.machine.Snapshot;
import avrlab.part.Picture;
import avrlab.part.Time;
import avrlab.program.Hardware;
import avrlab.program.Program;
import avrlab.yaml.Node;
import avrlab.yaml.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs one variant of a test with one seed, from power-on.
 *
 * @param timeout real time for a whole test, in picoseconds
 */
record CaseRunner(Span hold, Span gap, long timeout) {
    /** One run to make, of the variant with that index. */
    record Run(TestCase test, int index, long seed) {
        TestCase.Variant variant() {
            return test.variants().get(index);
        }

        /** Says which, to start a message with; empty if the test has no other. */
        String heading() {
            TestCase.Variant variant = variant();
            String seeded = test.seeds().equals(List.of(0L)) ? "" : "seed " + seed;
            String both = variant.label().isEmpty() || seeded.isEmpty()
                    ? variant.label() + seeded
                    : variant.label() + ", " + seeded;
            return both.isEmpty() ? "" : "With " + both + ":\n";
        }
    }

    /**
     * How a run went wrong.
     *
     * @param step the number of the step, or 0 if the steps do not fit the program
     */
    record Failure(TestResult.Status status, String message, int step, Optional<Picture> lcd) {}

    /**
     * A program that is ready for any number of runs.
     *
     * @param failing whether its latest test failed, which makes it likely that the next will need its hints
     */
    record Subject(
            Hardware hardware,
            MachineFactory machines,
            UnaryOperator<Setup> wiring,
            AtomicBoolean failing,
            Map<Conditions, SharedStart> starts) {
        /** Each holds a machine and two snapshots of it. */
        private static final int MOST_STARTS = 4;

        Subject(Program program, EngineKind engine) {
            this(
                    program.hardware(),
                    new MachineFactory(program.chip(), program.firmware(), engine),
                    UnaryOperator.identity(),
                    new AtomicBoolean(),
                    new LinkedHashMap<>());
        }

        Subject rewired(UnaryOperator<Setup> change) {
            return new Subject(hardware, machines, change, new AtomicBoolean(), new LinkedHashMap<>());
        }

        private SharedStart startFor(Conditions conditions) {
            if (starts.size() == MOST_STARTS && !starts.containsKey(conditions)) {
                starts.remove(starts.keySet().iterator().next());
            }
            return starts.computeIfAbsent(conditions, unseen -> new SharedStart());
        }
    }

    /** All that a run depends on, besides the program and the steps. */
    record Conditions(Setup setup, long seed, boolean watched, boolean slowChecks) {}

    /** Ends a test whose real time is up. */
    private record Timeout(CaseRunner runner, Script script, long started) implements Runnable, Snapshot.Outside {
        @Override
        public void run() {
            if (runner.isLate(started)) {
                throw script.error(runner.lateness());
            }
        }
    }

    /** Throws for any mistake that does not depend on the program. {@code open} says which open values may stay. */
    void check(TestCase.Variant variant, List<Node> steps, Hardware hardware, Predicate<Node> open) {
        Script script = new Script(new Machine(variant.setup().boardFor(hardware), Firmware.NONE, 0), hold, gap);
        script.fillWith(open, (node, value) -> {});
        steps.forEach(script::bind);
    }

    /**
     * Carries out the steps, which stand for the variant's own.
     *
     * @param started when the test began, by {@link System#nanoTime}
     * @param filler if there is one, it gets the program's answer to each open value
     */
    Optional<Failure> run(
            Run run, List<Node> steps, Subject subject, long started, @Nullable BiConsumer<Node, String> filler) {
        return run(run, steps, subject, started, filler, false);
    }

    /** As {@link #run}, but a failure has its hints already. */
    Optional<Failure> runWatched(Run run, List<Node> steps, Subject subject, long started) {
        return run(run, steps, subject, started, null, true);
    }

    /**
     * A failure with the hints that need a watched run. Runs are deterministic, so it is simply made again, and a
     * program that passes every test pays nothing.
     */
    Failure withHints(Failure failure, Run run, List<Node> steps, Subject subject) {
        if (failure.step == 0 || run.test.check() || expectsHints(steps)) {
            return failure;
        }
        return runWatched(run, steps, subject, System.nanoTime())
                .filter(again -> again.step == failure.step && again.status == failure.status)
                .orElse(failure);
    }

    private static boolean expectsHints(List<Node> steps) {
        for (Node step : steps) {
            if (step instanceof Node.Mapping mapping
                    && namesHints(mapping.find("expect").orElse(null))) {
                return true;
            }
        }
        return false;
    }

    private static boolean namesHints(@Nullable Node expectation) {
        return expectation instanceof Node.Mapping mapping
                && (mapping.find("hints").isPresent()
                        || mapping.find("any").stream()
                                .flatMap(any -> any.items().stream())
                                .anyMatch(CaseRunner::namesHints));
    }

    private Optional<Failure> run(
            Run run,
            List<Node> steps,
            Subject subject,
            long started,
            @Nullable BiConsumer<Node, String> filler,
            boolean watched) {
        Conditions conditions = new Conditions(
                run.variant().setup(), run.seed, watched || run.test.check() || expectsHints(steps), run.test.check());
        // A filler must hear of every step, and a plug-in may keep its state where no snapshot finds it.
        SharedStart start = filler == null && conditions.setup.plugins().isEmpty()
                ? subject.startFor(conditions)
                : new SharedStart();
        int step = 0;
        try {
            Script script = start.powerOn(() -> powerOn(subject, conditions));
            if (filler != null) {
                script.fillWith(open -> true, filler);
            }
            List<Runnable> actions = steps.stream().map(script::bind).toList();
            step = start.skipOpening(script, steps);
            script.driver().onHeartbeat(new Timeout(this, script, started));
            while (step < actions.size()) {
                actions.get(step++).run();
                start.passed(step, script);
            }
            return Optional.empty();
        } catch (StepFailure failure) {
            return Optional.of(new Failure(
                    failure.status(),
                    run.heading() + failure.getMessage(),
                    step,
                    failure.difference().lcd()));
        } catch (InputException misfit) {
            return Optional.of(
                    new Failure(TestResult.Status.ERROR, String.valueOf(misfit.getMessage()), step, Optional.empty()));
        }
    }

    boolean isLate(long started) {
        return System.nanoTime() - started > timeout / Time.NANOSECOND;
    }

    String lateness() {
        return "the test was stopped after " + Time.format(timeout)
                + " of real time; the suite's timeout can allow more";
    }

    private Script powerOn(Subject subject, Conditions conditions) {
        Machine machine = subject.machines.powerOn(
                board(subject.wiring.apply(conditions.setup), subject.hardware), conditions.seed);
        if (conditions.watched) {
            ProgramHints.watch(machine, conditions.slowChecks);
        }
        return new Script(machine, hold, gap);
    }

    private static Board board(Setup setup, Hardware hardware) {
        Chip chip = hardware.chip();
        Board board = setup.boardFor(hardware);
        if (!board.chip().equals(chip)) {
            throw new InputException("this test sets the chip to the " + board.chip() + ", but the program is for the "
                    + chip + "; give each chip a suite of its own");
        }
        return board;
    }
}
