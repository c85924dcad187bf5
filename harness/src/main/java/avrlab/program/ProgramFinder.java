package avrlab.program;

import avrlab.error.InputException;
import avrlab.program.files.Folders;
import avrlab.program.files.Language;
import avrlab.program.files.ReadAccess;
import avrlab.program.files.RelativePaths;
import avrlab.program.project.Project;
import avrlab.program.project.Projects;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Follows whatever a user names to the file that the program starts from, and to its project. */
public final class ProgramFinder {
    /** Several times as many as grading tries. Each costs a look through its folder for a project. */
    private static final int MOST_CANDIDATES = 200;

    private final ReadAccess access;

    ProgramFinder(ReadAccess access) {
        this.access = access;
    }

    /** From a source, a built file, a project file or a folder. */
    public FoundProgram find(Path path) {
        if (Files.isDirectory(path)) {
            return inFolder(path, Optional.empty());
        }
        return Projects.isProjectFile(path) ? inProject(Projects.open(path, access)) : ofFile(path);
    }

    /** The same, but in a folder only the files that are {@code wanted} count. */
    public FoundProgram find(Path path, FilePattern wanted) {
        return Files.isDirectory(path) ? inFolder(path, Optional.of(wanted.filter(name -> name))) : find(path);
    }

    /** In a student's submission, where only the files that are {@code wanted} count, if that is given. */
    public Candidates inSubmission(FolderContents contents, Optional<EntryFinder.Filter> wanted) {
        EntryFinder.Result result = new EntryFinder(contents, access, EntryFinder.Wording.SUBMISSION).find(wanted);
        return new Candidates(
                result.entries().stream()
                        .limit(MOST_CANDIDATES)
                        .map(entry -> inFolder(contents, entry, result))
                        .toList(),
                result.unlikely(),
                result.passedOver());
    }

    /** The program that starts from that one of a folder's files. */
    public FoundProgram startingAt(FolderContents contents, String entry) {
        return inFolder(
                contents,
                entry,
                new EntryFinder.Result(List.of(entry), List.of(), List.of(), Optional.empty(), List.of(), List.of()));
    }

    FoundProgram ofFile(Path file) {
        Language language = Language.of(file, access);
        Optional<Project> project = Optional.empty();
        if (Files.isRegularFile(file)) {
            project = language == Language.BUILT
                    ? Projects.ofOutput(file, access)
                    : Projects.ofSource(file, access)
                            .or(() -> Projects.ofOutput(file, access).filter(Project::codeVision));
        }
        return new FoundProgram(file, language, project, Optional.empty(), Optional.empty(), List.of(), List.of());
    }

    private FoundProgram inFolder(Path folder, Optional<EntryFinder.Filter> wanted) {
        FolderContents contents = FolderContents.of(folder);
        EntryFinder.Result result =
                new EntryFinder(contents, access, EntryFinder.Wording.ofFolder(folder)).find(wanted);
        if (result.entries().size() > 1) {
            throw new InputException(
                    folder.toString(),
                    "it is ambiguous which file is the program: " + RelativePaths.list(result.entries())
                            + "; name one of them");
        }
        return inFolder(contents, result.entries().get(0), result);
    }

    private FoundProgram inFolder(FolderContents contents, String entry, EntryFinder.Result result) {
        FoundProgram found = ofFile(Objects.requireNonNull(contents.files().get(entry)));
        boolean guess = !result.instead().isEmpty();
        String fact = "The program is " + entry + (guess ? ", and not " + RelativePaths.list(result.instead()) : "");
        return new FoundProgram(
                found.entry(),
                found.language(),
                found.project(),
                Optional.of(contents.root()),
                result.build().map(contents.files()::get),
                List.of(new Choice(Choice.Subject.PROGRAM, fact, guess)),
                result.notices());
    }

    private FoundProgram inProject(Project project) {
        Path entry = entryOf(project);
        Choice choice = new Choice(
                Choice.Subject.PROGRAM,
                "The program is " + Folders.way(project.folder(), entry) + ", from " + project.name(),
                false);
        return new FoundProgram(
                entry,
                Language.of(entry, access),
                Optional.of(project),
                Optional.empty(),
                Optional.empty(),
                List.of(choice),
                List.of());
    }

    private Path entryOf(Project project) {
        if (project.codeVision()) {
            throw CodeVision.refusal(project.file(), access);
        }
        if (project.entry().isPresent()) {
            String written = project.entry().get();
            return project.locate(written, access)
                    .orElseThrow(() -> new InputException(
                            project.file().toString(),
                            "its entry file " + Folders.lastPart(written)
                                    + " is missing; put it beside the project, or name a source"));
        }
        List<Path> sources = project.sourceFiles(access).stream()
                .filter(file -> Language.named(file) != Language.BUILT)
                .toList();
        return sources.stream()
                .filter(file -> EntryFinder.startsProgram(file, access))
                .findFirst()
                .or(() -> sources.stream().findFirst().filter(file -> sources.size() == 1))
                .orElseThrow(
                        () -> new InputException(
                                project.file().toString(),
                                sources.isEmpty()
                                        ? "this project lists no source that is there; copy its whole folder, or name a source"
                                        : "none of this project's sources is its entry or has a main; name the source to start from"));
    }
}
