package avrlab.report;

import static avrlab.output.Html.escape;

import avrlab.output.Html;
import avrlab.suite.SuiteResult;
import avrlab.suite.TestResult;
import avrlab.suite.TestResult.Status;
import java.util.List;
import java.util.regex.Pattern;

/** One submission's page: the score, and the evidence for each mark lost. */
final class SubmissionPage {
    private static final Pattern FRAME_LINE = Pattern.compile("(?md)^ *+[┌│└].*");

    /** What follows it does not depend on the teacher's decisions. */
    private static final String EVIDENCE = "<h2>";

    private final String title;
    private final String style;
    private final Graded graded;
    private final LcdFigures figures;

    SubmissionPage(String title, String style, Graded graded, LcdFigures figures) {
        this.figures = figures;
        this.title = title;
        this.style = style;
        this.graded = graded;
    }

    /** Links to nothing, so it can be handed out alone. */
    String forStudent() {
        return page(StudentView.of(graded.result()), "");
    }

    String forTeacher(PageNames pages) {
        String links = """
                <p><a href="../index.html">The class</a> · <a href="../%s">The student's page</a> · \
                <span class="badge error">Teacher's view: shows hidden tests</span></p>
                """.formatted(pages.feedback(graded.submission()));
        return page(graded.result(), links);
    }

    /** The head of the new page with the evidence of the old one, if that has any. */
    static String withEvidenceOf(String oldPage, String newPage) {
        int evidence = oldPage.indexOf(EVIDENCE);
        return evidence < 0 ? newPage : newPage.substring(0, newPage.indexOf(EVIDENCE)) + oldPage.substring(evidence);
    }

    private String page(SuiteResult result, String links) {
        List<TestResult> tests = result.tests();
        StringBuilder page = new StringBuilder(Html.start(graded.submission() + " · " + title, style));
        page.append(links).append("""
                <header><p class="quiet">%s</p><h1>%s</h1><p>%s%s</p></header>
                <div class="figures"><div class="card"><b>%s</b>points</div>\
                <div class="card"><b>%s of %s</b>tests passed</div></div>
                """.formatted(
                escape(title),
                escape(graded.submission()),
                graded.gradedFile().isEmpty()
                        ? "No file was graded."
                        : "Graded file: <code>" + escape(graded.gradedFile()) + "</code>",
                graded.student().late() ? " <span class=\"badge error\">late</span>" : "",
                Points.outOf(graded.score(), result.maxScore()),
                tests.stream().filter(test -> test.status() == Status.PASSED).count(),
                tests.size()));
        boolean forTeacher = !links.isEmpty();
        if (!graded.decision().isEmpty()) {
            page.append(note(
                    "card",
                    "The teacher's decision",
                    String.join(
                            "\n", graded.decision().sentences(graded.result().score()))));
        }
        if (forTeacher && !graded.doubts().reasons().isEmpty()) {
            boolean open = !graded.review().isEmpty();
            page.append(note(
                    open ? "card error" : "card",
                    open ? "Please review this mark" : "Settled by that decision",
                    String.join("\n", graded.doubts().reasons())));
        }
        // The teacher has read the guesses above.
        List<String> lines = graded.evidence().stream()
                .filter(choice -> !forTeacher || !graded.doubts().reasons().contains(choice.fact() + "."))
                .map(choice -> forTeacher ? choice.forSuite() : choice.fact() + ".")
                .toList();
        if (!lines.isEmpty()) {
            page.append(note("card", "How it was loaded", String.join("\n", lines)));
        }
        if (!graded.notices().isEmpty()) {
            page.append(note("card", "Warnings", String.join("\n", graded.notices())));
        }
        page.append(EVIDENCE + "Tests</h2>\n");
        if (!graded.problem().isEmpty()) {
            page.append("<section class=\"card error\"><h3>No test could be run</h3>%s%s</section>\n"
                    .formatted(block(graded.problem()), source("")));
        }
        for (int i = 0; i < tests.size(); i++) {
            page.append(test(i + 1, tests.get(i), forTeacher));
        }
        return page.append(Html.END).toString();
    }

    private static String note(String classes, String heading, String text) {
        return "<section class=\"%s\"><h3>%s</h3>%s</section>\n".formatted(classes, heading, block(text));
    }

    private String test(int number, TestResult test, boolean forTeacher) {
        boolean saidAbove = test.message().equals(graded.problem());
        String message = forTeacher ? test.message() : StudentView.withOwnCommand(test.message(), graded.context());
        String evidence = message.isEmpty() || saidAbove ? "" : block(message) + source(test.name());
        String picture = test.lcd().map(figures::of).orElse("");
        return """
                <section id="test-%1$s" class="card %2$s"><h3><span class="quiet">%1$s</span><bdi>%3$s</bdi>%4$s\
                <span class="badge">%2$s</span><span class="number">%5$s</span></h3>%6$s%7$s</section>
                """.formatted(
                        number,
                        test.status().word(),
                        escape(test.name()),
                        forTeacher && test.hidden() ? "<span class=\"quiet\">hidden</span>" : "",
                        Points.outOf(test.score(), test.maxScore()),
                        evidence,
                        picture);
    }

    private String source(String test) {
        FailureContext.Excerpt excerpt = graded.context().excerpts().get(test);
        if (excerpt == null) {
            return "";
        }
        StringBuilder lines = new StringBuilder();
        int number = excerpt.first();
        for (String text : excerpt.lines()) {
            String line = "%6s  %s".formatted(number, escape(text));
            lines.append(number++ == excerpt.marked() ? "<mark>" + line + "</mark>" : line)
                    .append('\n');
        }
        return "<figure><figcaption>%s, line %s</figcaption><pre class=\"source\">%s</pre></figure>"
                .formatted(escape(excerpt.file()), excerpt.marked(), lines);
    }

    /** Long lines wrap, so that a warning can be read to its end; the lines of a drawn frame must not. */
    private static String block(String text) {
        String lines = FRAME_LINE.matcher(escape(text)).replaceAll("<span class=\"frame\">$0</span>");
        return "<pre class=\"prose\">" + lines + "</pre>";
    }
}
