package avrlab.report;

import avrlab.error.InputException;
import avrlab.lms.Roster;
import avrlab.lms.Student;
import avrlab.output.Html;
import avrlab.suite.TestResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The reports on a class: grades.csv, results.json, junit.xml, index.html, gradebook.csv if there is a roster,
 * feedback.zip for a download, and for each submission a page in feedback/
 * for the student and one in teacher/. Results go to disk as they come, and earlier reports are untouched until
 * {@link #commit}. The files depend only on the results, not on their order or the time. Trouble with the folder is an
 * {@link InputException}.
 */
public final class ClassReport implements AutoCloseable {
    static final String RESULTS = "results.json";
    static final String GRADEBOOK = "gradebook.csv";
    static final String FEEDBACK_ZIP = "feedback.zip";
    private static final String GRADES = "grades.csv";

    private final Path outDir;
    private final List<Student> students;
    private final Optional<Roster> roster;
    private final LcdFigures figures = new LcdFigures();
    private final String title;
    private final List<TestResult> template;
    private final Set<String> awaited;
    private final PageNames pages;
    private final ReportFolder folder;
    private final ResultStore store;
    private final String style = Html.style(ClassReport.class, "results.css");
    /** On Ctrl-C, lets a commit finish and removes the staging folder. */
    private final Thread onExit = new Thread(this::release);

    private boolean closed;

    private ClassReport(
            Path outDir, String title, List<TestResult> template, List<Student> students, Optional<Roster> roster) {
        this.outDir = outDir;
        this.title = title;
        this.template = template;
        this.students = students;
        this.roster = roster;
        List<String> submissions = students.stream().map(Student::name).toList();
        awaited = new HashSet<>(submissions);
        pages = new PageNames(submissions);
        List<String> files = new ArrayList<>(pages.all());
        if (hasFeedbackZip()) {
            files.add(FEEDBACK_ZIP);
        }
        roster.ifPresent(unused -> files.add(GRADEBOOK));
        files.addAll(List.of(RESULTS, "junit.xml", GRADES, "index.html"));
        folder = new ReportFolder(outDir, files);
        try {
            folder.claim();
            store = new ResultStore(folder.scratch(), pages, submissions);
        } catch (IOException e) {
            try {
                folder.close();
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw unwritable(e);
        }
    }

    /**
     * Makes the folder if need be, and refuses one that could not take the reports.
     *
     * @param template gives the tests' names and points, and which are hidden
     * @param students with distinct names, in report order
     * @param roster has been matched with them
     */
    public static ClassReport open(
            Path outDir, String title, List<TestResult> template, List<Student> students, Optional<Roster> roster) {
        ClassReport report = new ClassReport(outDir, title, List.copyOf(template), List.copyOf(students), roster);
        Runtime.getRuntime().addShutdownHook(report.onExit);
        return report;
    }

    /** Takes each submission once, from any thread and in any order. Does nothing once the report is closed. */
    public void add(Graded graded) {
        SubmissionPage page = new SubmissionPage(title, style, graded, figures);
        add(graded, page.forStudent(), page.forTeacher(pages));
    }

    /** The same for an earlier submission, whose pictures and source are only in its old pages. */
    public void keep(Graded graded, String oldFeedback) {
        SubmissionPage page = new SubmissionPage(title, style, graded, figures);
        add(
                graded,
                SubmissionPage.withEvidenceOf(oldPage(oldFeedback), page.forStudent()),
                SubmissionPage.withEvidenceOf(
                        oldPage(oldFeedback.replaceFirst(PageNames.FEEDBACK, PageNames.TEACHER)),
                        page.forTeacher(pages)));
    }

    private String oldPage(String file) {
        try {
            return PageNames.ANY.matcher(file).matches() ? Files.readString(outDir.resolve(file)) : "";
        } catch (IOException gone) {
            return "";
        }
    }

    public boolean hasFeedbackZip() {
        return FeedbackZip.isWanted(students);
    }

    /** Gives the copy that it has made of the earlier grades.csv, if there is one. */
    public synchronized Optional<Path> copyEarlierMarks() {
        try {
            return closed ? Optional.empty() : folder.preserve(GRADES);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private void add(Graded graded, String feedback, String details) {
        if (graded.result().tests().size() != template.size()) {
            throw new IllegalArgumentException(graded.submission() + " was not graded by this suite");
        }
        synchronized (this) {
            if (closed) {
                return;
            }
            if (!awaited.remove(graded.submission())) {
                throw new IllegalArgumentException(graded.submission() + " is not in the class, or was added before");
            }
            write(pages.feedback(graded.submission()), out -> out.write(feedback));
            write(pages.teacher(graded.submission()), out -> out.write(details));
            if (graded.isMarked()) {
                roster.ifPresent(list -> list.mark(
                        graded.student(), graded.score(), graded.decision().comment()));
            }
            try {
                store.add(graded);
            } catch (IOException e) {
                throw unwritable(e);
            }
        }
    }

    /** Puts all reports in place, and removes the pages of submissions that are gone. All must have been added. */
    public synchronized Summary commit() {
        if (closed) {
            throw new InputException(outDir.toString(), "the run was stopped, and wrote no reports; run it again");
        }
        try {
            Summary summary = Summary.of(template, store);
            write(GRADES, out -> GradesCsv.write(out, summary, store));
            write(RESULTS, out -> ResultsJson.write(out, title, summary, store, pages, roster));
            write("junit.xml", out -> JunitXml.write(out, title, summary, store));
            write(
                    "index.html",
                    out -> new ClassPage(out, pages, roster, hasFeedbackZip()).write(title, style, summary, store));
            roster.ifPresent(list -> write(GRADEBOOK, list::write));
            if (hasFeedbackZip()) {
                FeedbackZip.write(
                        folder.staged(FEEDBACK_ZIP),
                        students,
                        student -> folder.staged(pages.feedback(student.name())));
            }
            folder.commit();
            return summary;
        } catch (IOException e) {
            throw unwritable(e);
        } catch (UncheckedIOException e) {
            throw unwritable(e.getCause() == null ? e : e.getCause());
        }
    }

    /** Without a commit, leaves the folder as it was found. */
    @Override
    public void close() {
        release();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized void release() {
        if (!closed) {
            closed = true;
            try (folder) {
                store.close();
            } catch (IOException litter) {
                // The reports are sound either way, and the next run clears the staging folder.
            }
        }
    }

    private interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private void write(String file, Content content) {
        try (Writer out = folder.writer(file)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private InputException unwritable(Exception e) {
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        if (reason == null) {
            reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage() + " is not usable";
        }
        return new InputException(
                outDir.toString(), "cannot write the reports (" + reason + "); put that right, or name another folder");
    }
}
