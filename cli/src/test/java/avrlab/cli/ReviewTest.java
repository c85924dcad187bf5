package avrlab.cli;

import static avrlab.cli.Classroom.RIGHT;
import static avrlab.cli.Classroom.RIGHT_HEX;
import static avrlab.cli.Classroom.SUITE;
import static avrlab.cli.Classroom.WRONG;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which program is graded, when a person is asked to look, and the evidence that they get. */
class ReviewTest {
    private Classroom room;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        room = Classroom.in(folder);
    }

    private String review(int submission) throws IOException {
        return room.results().get("submissions").get(submission).get("review").toString();
    }

    @Test
    void whatATutorWouldPassOverRaisesNoDoubt() throws IOException {
        assertThat(room.download(
                        "backup/main.asm",
                        RIGHT,
                        "backup/main_old.asm",
                        WRONG,
                        "build/main.asm",
                        RIGHT,
                        "build/Lab4.hex",
                        RIGHT_HEX,
                        "macros/main.asm",
                        RIGHT,
                        "macros/spare.asm",
                        ".equ A = 1",
                        "same-code/a.asm",
                        RIGHT,
                        "same-code/b.asm",
                        "; again\n" + RIGHT,
                        "starter/mine.asm",
                        RIGHT,
                        "starter/skeleton.asm",
                        WRONG,
                        "wrong/main.asm",
                        WRONG,
                        "wrong/main - Copy.asm",
                        "nop"))
                .containsExactly("backup 10", "build 10", "macros 10", "same-code 10", "starter 10", "wrong 0");
    }

    @Test
    void everyDoubtPutsTheMarkUpForReviewAndTheCountsAgree() throws IOException {
        room.zip(
                "class.zip",
                "a/one.asm",
                WRONG,
                "a/two.asm",
                RIGHT,
                "a/three.asm",
                "lid",
                "b/main.asm",
                WRONG,
                "b/old.asm",
                RIGHT,
                "c/starter.asm",
                RIGHT,
                "c/notes.asm",
                WRONG,
                "d/main.hex",
                RIGHT_HEX,
                "e/main.asm",
                "lid",
                "e/Debug/lab.hex",
                RIGHT_HEX,
                "f/main.asm",
                WRONG,
                "f/final.rar",
                "Rar!",
                "g/main.asm",
                ".dw 0x0005, 0x9528\n.dw 0xFFF8",
                "h/main.asm",
                "lid");
        String printed = room.grade("class.zip").out();
        assertThat(room.rows())
                .containsExactly(
                        "a 10 review",
                        "b 0 review",
                        "c 10 review",
                        "d 10 review",
                        "e 0 review",
                        "f 0 review",
                        "g 0",
                        "h 0");
        assertThat(review(0)).contains("two.asm, which earns 10", "one.asm earns 0", "three.asm cannot be run");
        assertThat(review(1)).contains("old.asm would earn 10", "a backup or a spare file");
        assertThat(review(3)).contains("without its source");
        assertThat(review(4)).contains("does not build", "Debug/lab.hex would earn 10", "may be stale");
        assertThat(review(5)).contains("final.rar could not be opened");
        assertThat(printed).containsSubsequence("6 marks to review:", "3 could not be run:", "  g: ", "faulted");
        assertThat(room.report("index.html"))
                .containsSubsequence("<b>6</b>to review", "<b>3</b>could not be run", "<h2>To review", "<h2>Scores");
        assertThat(room.report("feedback/b.html")).doesNotContain("Please review", "old.asm");
    }

    /** The two tables have the same {@code Arrays.hashCode}. */
    @Test
    void programsThatDifferOnlyInTheirDataAreTwoPrograms() throws IOException {
        room.write("class/flash/a.asm", RIGHT + ".db 1, 0");
        room.write("class/flash/b.asm", RIGHT + ".db 0, 31");
        room.write("class/eeprom/a.asm", RIGHT + ".eseg\n.db 1");
        room.write("class/eeprom/b.asm", RIGHT + ".eseg\n.db 2");
        room.grade("class");
        assertThat(room.rows()).containsExactly("eeprom 10 review", "flash 10 review");
    }

    @Test
    void aHandoutThatComesBackUnchangedIsNoProgram() throws IOException {
        room.write("suite.yaml", SUITE + "include: [given]\n");
        room.write("given/demo.asm", RIGHT);
        assertThat(room.download("a/demo.asm", RIGHT.replace("\n", "\r\n"), "a/mine.asm", WRONG, "b/x.asm", RIGHT))
                .containsExactly("a 0", "b 10");
    }

    @Test
    void aSuiteThatAsksForABuildDoesNotDoubtIt() throws IOException {
        room.write("suite.yaml", SUITE + "submission: '*.hex'\n");
        assertThat(room.download("a/main.hex", RIGHT_HEX, "b.hex", RIGHT_HEX)).containsExactly("a 10", "b 10");
    }

    @Test
    void aBuildIsDoubtedWhereTheSuiteAsksForAnyNameAndNotForABuild() throws IOException {
        room.write("suite.yaml", SUITE + "submission: 'main.*'\n");
        assertThat(room.download("a/main.hex", RIGHT_HEX, "b/main.asm", RIGHT)).containsExactly("a 10 review", "b 10");
    }

    @ParameterizedTest
    @CsvSource({"9, false, false", "10, true, false", "50, true, false", "51, true, true"})
    void theReviewSaysHowManyProgramsWereTried(int programs, boolean shortened, boolean cut) throws IOException {
        for (int n = 0; n < programs; n++) {
            room.write("class/ann/p" + (100 + n) + ".asm", RIGHT + ".dw " + n);
        }
        room.write("class/bo.asm", RIGHT);
        room.grade("class");

        assertThat(review(0)).contains("the best of " + Math.min(programs, 50) + " programs");
        assertThat(review(0).contains("the others earn no more")).isEqualTo(shortened);
        assertThat(review(0).contains("only the first 50 were tried")).isEqualTo(cut);
    }

    @Test
    void ofTwoProgramsThatEarnNothingTheOneThatRunsIsShown() throws IOException {
        room.download("a/one.asm", "ldi r16, 1\nlid", "a/two.asm", ".dw 0x0005, 0x9528\n.dw 0xFFF8", "b/m.asm", RIGHT);
        assertThat(review(0)).contains("The program is two.asm");
    }

    @Test
    void aProgramThatCouldNotBeTriedIsNamedBesideTheOneThatWas() throws IOException {
        room.write("class/ann/one.c", "int main(void) { return PORTB; }");
        room.write("class/ann/two.asm", WRONG);
        room.write("class/bo.asm", RIGHT);
        room.grade("class", "--gcc", room.root().resolve("class"));
        assertThat(review(0)).contains("one.c could not be tried on this computer");
    }

    @Test
    void aSubmissionPastALimitIsTheStudentsFaultAndSaysWhy() throws IOException {
        room.download("a/" + "d/".repeat(40) + "m.asm", RIGHT, "b/m.asm", RIGHT);
        assertThat(review(0)).contains("Nothing was run: the submission's folders are nested too deeply");
    }

    @Test
    void theEvidenceFromALongFileStartsAtTheRightLine() throws IOException {
        room.download("a.asm", "nop\n".repeat(19) + "clr r1\nlid ; " + "x".repeat(300), "b.asm", RIGHT);
        assertThat(room.report("feedback/a.html"))
                .contains("    20  clr r1", "<mark>    21  lid ; " + "x".repeat(194) + "…</mark>");
    }

    @Test
    void aTimeoutIsUpForReview() throws IOException {
        room.write("suite.yaml", SUITE.replace("1ms", "1000s") + "timeout: 1us\n");
        assertThat(room.download("a.asm", "l: inc r1\nsts 0x300, r1\nrjmp l")).containsExactly("a 0 review");
        assertThat(review(0)).contains("met the timeout");
    }

    @Test
    void aMissingCompilerIsNobodysZero() throws IOException {
        room.write("class/ann.c", "int main(void) { return PORTB; }");
        room.write("class/bo.asm", RIGHT);
        Path roster = room.write("roster.csv", "Name\nann\nbo\n");
        Cli run = room.grade("class", "--gcc", room.root().resolve("class"), "--roster", roster);
        assertThat(run.err()).contains("WARNING: 1 submission could not be marked");
        assertThat(review(0)).contains("NOT MARKED");
        assertThat(room.report("gradebook.csv")).contains("\"ann\",\"\"\n\"bo\",\"10\"");
    }

    @Test
    void theQuotedCommandRepeatsTheFailure() throws IOException {
        room.zip("the class/Ann O'Lee_7_assignsubmission_file/lab.zip", "Lab/a b.asm", WRONG, "Lab/z.asm", "lid");
        room.grade("the class", "--overrides", room.write("o.yaml", "students: {7: {set: {clock: 8MHz}}}"));
        String message = room.results().at("/submissions/0/tests/0/message").asText();
        String command = message.substring(message.indexOf("Reproduce: avrlab ") + "Reproduce: avrlab ".length());
        List<String> words = Pattern.compile("(?:'[^']*'|\\\\'|\\S)+")
                .matcher(command)
                .results()
                .map(word -> word.group().replaceAll("'([^']*)'|\\\\(')", "$1$2"))
                .toList();
        Cli again = Cli.avrlab(words.toArray());
        assertThat(again.exitCode()).as(again.err()).isEqualTo(1);
        assertThat(again.out()).contains(message.indent(4)).contains("cycle 8,000");
        assertThat(room.report("feedback/Ann_O_Lee.html"))
                .contains("Try it yourself: avrlab test suite.yaml &#39;Lab/a b.asm&#39; --set clock=8MHz --only five")
                .doesNotContain("the class");
    }

    @Test
    void theEvidenceShowsTheSourceRoundTheFailingLineButNotForAHiddenTest() throws IOException {
        room.write("suite.yaml", SUITE.replace("points", "hidden: true\n    points"));
        room.download("a/src/main.asm", "; <mine>\n" + WRONG, "b.asm", "nop\nlid r16\nret");
        assertThat(room.report("teacher/a.html")).contains("; &lt;mine&gt;", "<mark>     3  end: rjmp end</mark>");
        assertThat(room.report("feedback/a.html")).doesNotContain("rjmp");
        assertThat(room.report("feedback/b.html")).contains("<mark>     2  lid r16</mark>", "3  ret");
    }
}
