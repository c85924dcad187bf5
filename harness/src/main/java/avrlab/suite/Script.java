package avrlab.suite;

import avrlab.cpu.core.Warnings;
import avrlab.diagnosis.Diagnoses;
import avrlab.drive.Call;
import avrlab.drive.Driver;
import avrlab.drive.Steps;
import avrlab.drive.Typing;
import avrlab.expect.Difference;
import avrlab.expect.Expectation;
import avrlab.expect.Observer;
import avrlab.expect.StepContext;
import avrlab.machine.Machine;
import avrlab.machine.Snapshot;
import avrlab.output.Places;
import avrlab.output.Words;
import avrlab.part.Time;
import avrlab.yaml.FlowStyle;
import avrlab.yaml.Node;
import avrlab.yaml.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps of every kind, inputs and expectations, carried out on one machine from power-on. */
public final class Script implements StepContext {
    static final List<String> VERBS =
            Stream.concat(Steps.VERBS.stream(), Stream.of("call", "expect")).toList();

    private static final int STEPS_RECALLED = 12;
    private static final int WARNINGS_SHOWN = 8;

    private final Driver driver;
    private final Machine machine;
    private final Steps inputs;
    private final Observer observer;
    private final List<Node.Mapping> begun = new ArrayList<>();
    private final boolean stepByStep;
    private Optional<Call> boundCall = Optional.empty();
    private OptionalLong lastCall = OptionalLong.empty();
    private long returnedAt = -1;
    private @Nullable BiConsumer<Node, String> filler;
    private Predicate<Node> takes = open -> false;

    /** For steps that are all bound before the first runs. {@code hold} and {@code gap} apply to those that give none. */
    public Script(Machine machine, Span hold, Span gap) {
        this(machine, hold, gap, false);
    }

    private Script(Machine machine, Span hold, Span gap, boolean stepByStep) {
        this.machine = machine;
        this.stepByStep = stepByStep;
        driver = new Driver(machine);
        inputs = new Steps(driver, hold, gap);
        observer = new Observer(machine);
    }

    private Script(Script earlier) {
        machine = earlier.machine;
        stepByStep = earlier.stepByStep;
        driver = earlier.driver;
        inputs = earlier.inputs;
        observer = earlier.observer;
    }

    /** For steps that are written for this one program, and run as they come. */
    public static Script stepByStep(Machine machine) {
        return new Script(machine, Typing.HOLD, Typing.GAP, true);
    }

    public Driver driver() {
        return driver;
    }

    /** A script with no steps yet, on the same machine as it stands. */
    Script another() {
        return new Script(this);
    }

    /** The machine, with what drives and watches it. The steps are no part of it. */
    Optional<Snapshot> snapshot() {
        return Snapshot.of(List.of(driver, observer));
    }

    /** Counts steps as done, when a snapshot has brought the machine to their end. */
    void passOver(List<Node> steps) {
        steps.forEach(step -> begun.add(step.mapping()));
    }

    /** Allows the open values of some kind, and hands over what the machine has for each, as YAML. */
    void fillWith(Predicate<Node> kind, BiConsumer<Node, String> receiver) {
        takes = kind;
        filler = receiver;
    }

    @Override
    public Optional<Call> lastCall() {
        return boundCall;
    }

    @Override
    public boolean takesOwnNames() {
        return stepByStep;
    }

    @Override
    public long cycles() {
        return lastCall.orElse(machine.core().scheduler.now);
    }

    /** Checks a step and gives the action that carries it out, which throws {@link StepFailure} if it goes wrong. */
    public Runnable bind(Node step) {
        Runnable action = switch (Steps.verbOf(step, VERBS)) {
            case "call" -> call(new Call(step.mapping(), driver));
            case "expect" -> expect(new Expectation(step.mapping(), driver, observer, this));
            default -> inputs.bind(step);
        };
        return () -> {
            begun.add(step.mapping());
            action.run();
            stopOnFault();
        };
    }

    /** What to throw when the running step cannot go on. */
    StepFailure error(String reason) {
        return failure(TestResult.Status.ERROR, Difference.now(reason, machine));
    }

    private Runnable call(Call call) {
        boundCall = Optional.of(call);
        if (stepByStep) {
            // What will be asked of the call is not known yet.
            call.stackUse();
            call.savedRegisters();
        }
        return () -> {
            lastCall = call.run();
            returnedAt = lastCall.isPresent() ? machine.core().scheduler.now : -1;
            stopOnFault();
            if (lastCall.isEmpty()) {
                String text = "the subroutine did not return within " + call.budget();
                throw failure(TestResult.Status.FAILED, Difference.now(text, machine));
            }
        };
    }

    private Runnable expect(Expectation expectation) {
        BiConsumer<Node, String> receiver = filler;
        for (Node open : expectation.openValues()) {
            if (receiver == null || !takes.test(open)) {
                throw open.error(
                        open instanceof Node.Empty
                                ? "an expected value is left open; write it, or let `avrlab test --update` fill it in"
                                        + " (a value that starts with # needs quotes)"
                                : "only a suite has a solution to be like; write the value out");
            }
        }
        return () -> {
            expectation.await().ifPresent(difference -> {
                stopOnFault();
                throw failure(TestResult.Status.FAILED, difference);
            });
            if (receiver != null) {
                expectation.fill(receiver);
            }
        };
    }

    private void stopOnFault() {
        if (driver.stop() == Driver.Stop.FAULT) {
            throw error("the program faulted: " + machine.core().fault());
        }
    }

    private StepFailure failure(TestResult.Status status, Difference difference) {
        Places places = new Places(machine);
        Node.Mapping step = begun.get(begun.size() - 1);
        List<String> lines = new ArrayList<>();
        lines.add(step.place() + ": step " + begun.size() + " failed at "
                + Time.format(machine.mcu().timebase().timeOf(difference.cycle())) + " (cycle "
                + Words.number(difference.cycle()) + ")");
        lines.add(difference.text());
        lines.addAll(driver.pokes().tableAccounts());
        lines.add("Steps:");
        for (int i = Math.max(0, begun.size() - STEPS_RECALLED); i < begun.size(); i++) {
            lines.add((i == begun.size() - 1 ? "> " : "  ") + (i + 1) + ". " + FlowStyle.pairs(begun.get(i)));
        }
        String whereabouts = driver.stop() == Driver.Stop.HALTED ? "had halted" : "was";
        lines.add(
                difference.cycle() == returnedAt
                        ? "The subroutine had returned."
                        : "The program " + whereabouts + " at " + places.of(difference.pc()) + ".");
        addWarnings(lines, places);
        return new StepFailure(
                String.join("\n", lines), driver.pokes().spilled() ? TestResult.Status.ERROR : status, difference);
    }

    private void addWarnings(List<String> lines, Places places) {
        List<Warnings.Entry> warnings = Diagnoses.closingWarnings(machine);
        lines.add(warnings.isEmpty() ? "No warnings so far." : "Warnings so far:");
        addFindings(lines, warnings, places);
        List<Warnings.Entry> hints = Diagnoses.closingHints(machine);
        if (!hints.isEmpty()) {
            lines.add("Hints so far:");
            addFindings(lines, hints, places);
        }
    }

    private static void addFindings(List<String> lines, List<Warnings.Entry> findings, Places places) {
        List<Warnings.Entry> warnings = new ArrayList<>(findings);
        // What explains a blank display must not be cut off.
        warnings.sort(Comparator.comparing(warning -> !warning.isClosing()));
        for (Warnings.Entry warning : warnings.subList(0, Math.min(WARNINGS_SHOWN, warnings.size()))) {
            lines.add("  " + warning.code() + ": " + places.message(warning));
        }
        if (warnings.size() > WARNINGS_SHOWN) {
            lines.add("  and " + (warnings.size() - WARNINGS_SHOWN) + " more");
        }
    }
}
