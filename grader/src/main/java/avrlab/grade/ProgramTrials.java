package avrlab.grade;

import avrlab.cpu.firmware.Firmware;
import avrlab.error.InputException;
import avrlab.input.TextFile;
import avrlab.program.Candidates;
import avrlab.program.Choice;
import avrlab.program.EntryFinder;
import avrlab.program.FilePattern;
import avrlab.program.FoundProgram;
import avrlab.program.Program;
import avrlab.program.ProgramLoader;
import avrlab.program.files.RelativePaths;
import avrlab.program.gcc.MissingToolException;
import avrlab.submission.Sandbox;
import avrlab.submission.Submission;
import avrlab.suite.Suite;
import avrlab.suite.SuiteResult;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Runs a suite on what could be the program of one submission, and settles which one counts, as a tutor would. */
final class ProgramTrials {
    private static final int MOST_PROGRAMS = 50;
    private static final int MOST_SECOND_LOOKS = 8;

    private final Sandbox sandbox;
    private final Submission.Naming naming;
    private final ProgramLoader loader;
    private final UnaryOperator<String> command;

    /** Tells programs apart: two files that fill flash and EEPROM alike are one program. */
    private final Map<String, List<ByteBuffer>> images = new HashMap<>();

    private final Set<String> withoutCode = new HashSet<>();

    /** {@code command} gives the command line that tests the file of that name. */
    ProgramTrials(Sandbox sandbox, Submission.Naming naming, ProgramLoader loader, UnaryOperator<String> command) {
        this.sandbox = sandbox;
        this.naming = naming;
        this.loader = loader;
        this.command = command;
    }

    /** Of the program that the teacher has named. */
    Trial of(Suite suite, String file) {
        return run(suite, loader.finder().startingAt(sandbox.contents(), file));
    }

    /** Of the program among the files that are {@code wanted}, or of the best if there are several. */
    Trial best(Suite suite, Optional<FilePattern> wanted) {
        Optional<EntryFinder.Filter> filter = wanted.filter(unused -> naming != Submission.Naming.STUDENTS)
                .map(name -> name.filter(sandbox::formerName));
        Candidates candidates;
        try {
            candidates = loader.finder().inSubmission(sandbox.contents(), filter);
        } catch (InputException none) {
            String problem = String.valueOf(none.getMessage());
            if (filter.isPresent() && naming == Submission.Naming.LOOSE) {
                Trial other = best(suite, Optional.empty());
                if (!other.file().isEmpty()) {
                    return other.guessed("The program is " + other.file() + ", since no file is called "
                            + filter.get().glob());
                }
            }
            List<String> doubts = List.of("No program was found: " + problem + ".");
            return new Trial("", problem, List.of(), List.of(), suite.notRun(problem), doubts, false);
        }
        Trial chosen = bestOf(suite, withoutHandouts(candidates.programs()));
        if (!chosen.result().passed()) {
            chosen = afterSecondLook(suite, chosen, candidates);
        }
        boolean buildWanted = wanted.filter(name -> isBuild(name.glob())).isPresent();
        boolean said = chosen.choices().stream()
                .anyMatch(choice -> choice.guess() && choice.subject() == Choice.Subject.PROGRAM);
        return isBuild(chosen.file()) && chosen.problem().isEmpty() && !buildWanted && !said
                ? chosen.doubting(List.of("The build " + chosen.file() + " was graded without its source."))
                : chosen;
    }

    /** A file that the teacher gave out, and that has come back unchanged, is not the student's program. */
    private List<FoundProgram> withoutHandouts(List<FoundProgram> programs) {
        List<FoundProgram> own = programs.stream()
                .filter(found -> loader.includeFolders().stream()
                        .map(folder -> folder.resolve(found.entry().getFileName()))
                        .noneMatch(given -> Files.isRegularFile(given)
                                && TextFile.read(given)
                                        .text()
                                        .equals(TextFile.read(found.entry()).text())))
                .toList();
        return own.isEmpty() ? programs : own;
    }

    private Trial bestOf(Suite suite, List<FoundProgram> programs) {
        List<Trial> trials = new ArrayList<>();
        programs.stream().limit(MOST_PROGRAMS).forEach(found -> trials.add(run(suite, found)));
        if (!trials.stream().map(Trial::file).allMatch(withoutCode::contains)) {
            trials.removeIf(trial -> withoutCode.contains(trial.file()));
        }
        // Of equals, one that runs has more to tell the student than one that does not build.
        trials.sort(Comparator.comparing((Trial trial) -> trial.result().score())
                .reversed()
                .thenComparing(trial -> !trial.problem().isEmpty())
                .thenComparingLong(Trial::errors));
        Trial best = trials.get(0);
        List<Trial> others = trials.stream()
                .skip(1)
                .filter(trial -> !images.containsKey(trial.file())
                        || !images.get(trial.file()).equals(images.get(best.file())))
                .toList();
        if (others.isEmpty() && programs.size() <= MOST_PROGRAMS) {
            return best;
        }
        String rest = others.stream()
                .limit(MOST_SECOND_LOOKS)
                .map(trial ->
                        trial.file() + (trial.problem().isEmpty() ? " earns " + trial.points() : " cannot be run"))
                .collect(Collectors.joining(", "));
        return best.guessed("The program is " + best.file() + ", which earns " + best.points() + " and is the best of "
                        + (others.size() + 1) + " programs: " + rest
                        + (others.size() > MOST_SECOND_LOOKS ? ", and the others earn no more" : "")
                        + (programs.size() > MOST_PROGRAMS ? "; only the first " + MOST_PROGRAMS + " were tried" : ""))
                .doubting(others.stream()
                        .filter(Trial::unmarked)
                        .limit(1)
                        .map(ProgramTrials::untried)
                        .toList());
    }

    /** Names can mislead, so what was struck out is tried too before a student loses marks. */
    private Trial afterSecondLook(Suite suite, Trial first, Candidates candidates) {
        Trial chosen = first;
        List<String> doubts = new ArrayList<>();
        for (String file : few(candidates.unlikely())) {
            Trial other = of(suite, file);
            if (other.unmarked() && !first.unmarked()) {
                doubts.add(untried(other));
            } else if (other.beats(chosen)) {
                chosen =
                        other.guessed("The program is " + other.file() + ", which earns " + other.points() + ", though "
                                + first.file() + " looks more like the student's answer and earns " + first.points());
            }
        }
        if (!chosen.problem().isEmpty() && !chosen.unmarked() && !isBuild(chosen.file())) {
            List<String> builds = sandbox.files().keySet().stream()
                    .filter(ProgramTrials::isBuild)
                    .toList();
            if (!builds.isEmpty()) {
                doubts.add(chosen.file() + " does not build, but it comes with an earlier build: "
                        + RelativePaths.list(builds) + ".");
            }
        }
        for (String file : few(candidates.passedOver())) {
            Trial other = of(suite, file);
            if (other.beats(chosen)) {
                doubts.add(file + " would earn " + other.points() + ", but was passed over as "
                        + (isBuild(file) ? "a build, which may be stale." : "a backup or a spare file."));
            }
        }
        return chosen.doubting(doubts);
    }

    private Trial run(Suite suite, FoundProgram found) {
        String file = sandbox.nameOf(found.entry());
        try {
            Program program = suite.load(found, loader);
            file = sandbox.nameOf(program.entry());
            Firmware firmware = program.firmware();
            images.put(file, List.of(ByteBuffer.wrap(firmware.flash()), ByteBuffer.wrap(firmware.eeprom())));
            SuiteResult result = suite.run(program, command.apply(file));
            return new Trial(file, "", result.choices(program), firmware.notices(), result, List.of(), false);
        } catch (InputException unusable) {
            String problem = String.valueOf(unusable.getMessage());
            if (problem.equals(ProgramLoader.noCode(found.entry()).getMessage())) {
                withoutCode.add(file);
            }
            boolean noTool = unusable instanceof MissingToolException || problem.matches("(?s)--(?:gcc|arduino) .*");
            List<String> doubts = new ArrayList<>();
            if (noTool) {
                doubts.add("NOT MARKED, through no fault of the student's: " + problem + ". Then grade again.");
            } else if (problem.contains("the compiler was stopped")) {
                doubts.add("The compiler met a limit on " + file + ", which it might not on another computer.");
            }
            return new Trial(file, problem, List.of(), List.of(), suite.notRun(problem), doubts, noTool);
        }
    }

    private static String untried(Trial trial) {
        return trial.file() + " could not be tried on this computer: " + trial.problem();
    }

    private static List<String> few(List<String> files) {
        return files.subList(0, Math.min(files.size(), MOST_SECOND_LOOKS));
    }

    private static boolean isBuild(String file) {
        return RelativePaths.hasExtension(file, "hex", "elf") && !RelativePaths.hasExtension(file, "eep.hex");
    }
}
