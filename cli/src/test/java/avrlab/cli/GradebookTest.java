package avrlab.cli;

import static avrlab.cli.Classroom.RIGHT;
import static avrlab.cli.Classroom.SUITE;
import static avrlab.cli.Classroom.WRONG;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rosters, overrides and late work. */
class GradebookTest {
    private static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section,Lab 10 (7),Lab 1: LEDs (8),Current Score
            ,,,,,Manual Posting,,
                Points Possible,,,,,5.00,10.00,(read only)
            "Lée, Ann",1001,z1,alee,A,4.50,,90
            "Oz, Bo",1002,z2,boz,A,,,
            "Yu, Cy",1003,z3,cyu,A,,,
            "Student, Test",1009,,f00,A,,,
            """;

    private Classroom room;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        room = Classroom.in(folder);
        room.zip("canvas.zip", "léeann_1001_1_m.asm", RIGHT, "ozbo_1002_2_m.asm", WRONG, "ozbo_1002_3_old.asm", RIGHT);
    }

    private Path roster(String text) throws IOException {
        return room.write("roster.csv", text);
    }

    private Path overrides(String students) throws IOException {
        return room.write("overrides.yaml", "version: 1\nstudents:\n  " + students + "\n");
    }

    /** Its rows, without quotation marks. */
    private List<String> gradebook() throws IOException {
        return room.report("gradebook.csv").replace("\"", "").lines().toList();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ',', ''", "windows-1252, ;, 'sep=;'", "UTF-16, '\t', Marks of 2026"})
    void canvasGetsItsExportBackHoweverItWasSaved(String charset, String separator, String top) throws IOException {
        String saved = separator.equals(",")
                ? CANVAS
                : CANVAS.replaceAll(",(?! [A-Z])", separator).replace(".", ",").replace("\"", "");
        Path file = Files.write(
                room.root().resolve("roster.csv"),
                (top + "\n" + saved + "\n").replace("\n", "\r\n").getBytes(Charset.forName(charset)));
        assertThat(room.grade("canvas.zip", "--roster", file).out())
                .contains("1 handed in nothing: Yu, Cy\n", "2 marks in the column 'Lab 1: LEDs (8)'");
        assertThat(gradebook())
                .hasSize(7)
                .startsWith(CANVAS.lines().findFirst().orElseThrow())
                .contains("Lée, Ann,1001,z1,alee,A,4.50,10,90", "Oz, Bo,1002,z2,boz,A,,0,", "Yu, Cy,1003,z3,cyu,A,,,");
        assertThat(room.results().at("/missing/0/id").asText()).isEqualTo("1003");
        assertThat(room.report("index.html")).contains("Yu, Cy (1003)");
    }

    @Test
    void moodlesWorksheetGivesLatenessAndTakesScaledMarksAndComments() throws IOException {
        room.zip("moodle.zip", "Ann_7_assignsubmission_file/m.asm", RIGHT, "Ann_8_assignsubmission_file/m.asm", WRONG);
        Path roster = roster("""
                Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade),Feedback comments
                Participant 8,Ann,Submitted for grading - 2 hours late,,100.00,-,
                Participant 7,Ann,Submitted for grading,,100.00,-,
                """);
        Path decisions = overrides("8: {score: 7.5, comment: Shown in the lab.}");
        assertThat(room.grade("moodle.zip", "--roster", roster, "--overrides", decisions)
                        .out())
                .contains("scaled from 10 points to 100");
        assertThat(room.rows()).containsExactly("Ann (7)#7 10", "Ann (8)#8 7.5 late");
        assertThat(gradebook())
                .endsWith(
                        "Participant 8,Ann,Submitted for grading - 2 hours late,75,100.00,-,Shown in the lab.",
                        "Participant 7,Ann,Submitted for grading,100,100.00,-,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2.00E+01 | 20", "1,000.00 | 1000", "1.000,00 | 1000", "7,5 | 7.5"})
    void theAssignmentsPointsAreReadAsASpreadsheetWritesThem(String points, String mark) throws IOException {
        room.zip("moodle.zip", "Ann_7_assignsubmission_file/m.asm", RIGHT);
        Path roster = roster("Identifier,Grade,Maximum Grade,\nParticipant 7,,\"" + points + "\",\nTotal,0,,\n");
        assertThat(room.grade("moodle.zip", "--roster", roster).out()).doesNotContain("handed in nothing");
        assertThat(gradebook()).contains("Identifier,Grade,Maximum Grade", "Participant 7," + mark + "," + points);
    }

    @Test
    void aWorksheetInAnotherLanguageIsKnownByItsShape() throws IOException {
        room.zip("moodle.zip", "Ann_7_assignsubmission_file/m.asm", RIGHT);
        room.grade("moodle.zip", "--roster", roster("""
                ID,Vollständiger Name,Status,Bewertung,Bestwertung,Bewertung kann geändert werden
                Teilnehmer/in7,Ann,Abgegeben,,"20,00",Ja
                """));
        assertThat(gradebook()).endsWith("Teilnehmer/in7,Ann,Abgegeben,20,20,00,Ja");
    }

    @Test
    void workThatCameByMailCanGoBackThroughMoodle() throws IOException {
        room.write("mailed/lee-ann.asm", RIGHT);
        room.grade("mailed", "--roster", roster("Identifier,Full name,Grade\nParticipant 7,Ann Lee,\n"));
        assertThat(gradebook()).endsWith("Participant 7,Ann Lee,10");
        assertThat(Classroom.entries(room.root().resolve("out/feedback.zip")))
                .containsExactly("Ann Lee_7_assignsubmission_file_feedback.html");
    }

    @Test
    void aGroupsMarkGoesToItsMembersAndNotToTheParticipantWithItsNumber() throws IOException {
        room.zip("moodle.zip", "Team A_7_assignsubmission_file/m.asm", RIGHT);
        room.grade("moodle.zip", "--roster", roster("""
                Identifier,Full name,Group,Grade,Maximum Grade
                Participant 5,Ann,Team A,,10
                Participant 6,Bo,Team A,,10
                Participant 7,Cy,Team B,,10
                """));
        assertThat(gradebook())
                .endsWith(
                        "Participant 5,Ann,Team A,10,10",
                        "Participant 6,Bo,Team A,10,10",
                        "Participant 7,Cy,Team B,,10");
    }

    @Test
    void blackboardIsMatchedByUsername() throws IOException {
        room.zip(
                "bb.zip",
                "L_007_attempt_2026-03-02-10-11-12_m.asm",
                RIGHT,
                "L_x_attempt_2026-03-02-10-11-12_m.asm",
                RIGHT);
        Path roster = roster("""
                Last Name\tFirst Name\tUsername\tTotal [Total Pts: up to 10 Score] |1\tLab 1 [Total Pts: 10 Score] |2
                Lee\tAnn\t7\t\tNeeds Grading
                """);
        assertThat(room.grade("bb.zip", "--roster", roster).out()).contains("1 not in the roster", ": x\n");
        assertThat(gradebook()).endsWith("Lee,Ann,7,,10");
    }

    @Test
    void aRosterThatDoesNotFitStopsTheRunBeforeAnythingIsWritten() throws IOException {
        Path other = roster(CANVAS.replace("Lab 1:", "Week 2:"));
        assertThat(room.attempt("canvas.zip", "--roster", other).err())
                .contains("roster.csv:1: no column is called 'Lab 1'", "--column", "'Week 2: LEDs (8)'");
        assertThat(room.attempt("canvas.zip", "--roster", roster(CANVAS.replace("100", "200")))
                        .err())
                .contains("none of the submissions");
        assertThat(room.attempt("canvas.zip", "--roster", roster("Identifier,Grade\nParticipant 1001,"))
                        .err())
                .contains("is from Moodle, but the submissions are from Canvas");
        assertThat(room.attempt("canvas.zip", "--roster", roster("Name\n\"Ann\nBo\n"))
                        .err())
                .contains("roster.csv:2: a quotation mark");
        assertThat(room.root().resolve("out")).doesNotExist();
        room.grade("canvas.zip", "--roster", roster(CANVAS), "--column", "lab 10");
        assertThat(gradebook()).contains("Lée, Ann,1001,z1,alee,A,5,,90");
    }

    @Test
    void cellsOfAnyLengthAreRead() throws IOException {
        String roster = "-".repeat(200_000) + "\n"
                + CANVAS.replace("Yu, Cy", "y".repeat(200_000)).replace("5.00", "5" + ".0".repeat(100_000));

        room.grade("canvas.zip", "--roster", roster(roster));

        assertThat(gradebook()).anyMatch(row -> row.startsWith("Lée, Ann,1001"));
    }

    @Test
    void overridesShowInTheEvidenceAndSurviveRegrading() throws IOException {
        Path decisions = overrides("ozbo: {file: old.asm}\n  \"Yu, Cy\": {score: 7, comment: Shown in the lab.}");
        for (int run = 0; run < 2; run++) {
            Cli graded = room.grade("canvas.zip", "--roster", roster(CANVAS), "--overrides", decisions);
            assertThat(graded.err()).isEmpty();
            assertThat(room.rows()).containsExactly("léeann#1001 10", "ozbo#1002 10", "Yu, Cy#1003 7");
        }
        assertThat(gradebook()).contains("Yu, Cy,1003,z3,cyu,A,,7,");
        assertThat(room.report("teacher/ozbo.html")).contains("The teacher chose the file old.asm.");
        assertThat(room.report("feedback/Yu_Cy.html")).contains("set the mark to 7", "Shown in the lab.");
        assertThat(room.grade("canvas.zip", "--roster", roster(CANVAS)).err()).contains("keeping 2 overrides");
        assertThat(room.rows()).containsExactly("léeann#1001 10", "ozbo#1002 10", "Yu, Cy#1003 7");
        room.grade("canvas.zip", "--overrides", overrides(""));
        assertThat(room.rows()).containsExactly("léeann#1001 10", "ozbo#1002 0 review");
        assertThat(room.root().resolve("out/gradebook.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ozbi: {score: 1}            | the class has no student ozbi
            1002: {score: 70}           | from 0 to 10
            1002: {mark: 7}             | has no key mark
            1002: {file: x.asm}         | has no file x.asm; name one of these: m.asm, old.asm
            1002: {set: {lcd.dta: PE0}} | dta
            """)
    void aMistakeInTheOverridesIsTheTeachers(String entry, String message) throws IOException {
        Cli run = room.attempt("canvas.zip", "--overrides", overrides(entry));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("overrides.yaml:3: ", message);
        assertThat(room.root().resolve("out")).doesNotExist();
    }

    @Test
    void lateWorkJoinsTheClassAndTheOthersKeepTheirEvidence() throws IOException {
        room.grade("canvas.zip", "--roster", roster(CANVAS));
        String page = room.report("teacher/ozbo.html");
        room.write("late/cyu.asm", RIGHT);
        room.grade("late", "--add");
        assertThat(room.rows()).containsExactly("cyu#1003 10", "léeann#1001 10", "ozbo#1002 0 review");
        assertThat(gradebook()).contains("Yu, Cy,1003,z3,cyu,A,,10,", "Oz, Bo,1002,z2,boz,A,,0,");
        assertThat(room.report("teacher/ozbo.html")).contains("<mark>").isEqualTo(page);

        room.write("mailed/1001.asm", WRONG);
        assertThat(room.grade("mailed", "--add", "--overrides", overrides("1002: {score: 4}"))
                        .err())
                .contains("replaces 1 earlier submission: léeann");
        assertThat(room.rows()).containsExactly("cyu#1003 10", "léeann#1001 0", "ozbo#1002 4");
        assertThat(room.report("teacher/ozbo.html")).contains("<mark>", "set the mark to 4", "Settled");

        room.write("again/ozbo_LATE_1002_9_m.asm", RIGHT);
        assertThat(room.grade("again", "--add").err()).contains("ozbo has new work, but the score that you set");
        assertThat(room.rows()).contains("ozbo#1002 4 late");

        room.write("suite.yaml", SUITE.replace("10", "12"));
        assertThat(room.attempt("late", "--add").err()).contains("other tests or points");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (?s).* |
            (?s).* | {}
            (?s)"ozbo".* |
            "submissions": \\[ | "submissions": [1,
            "score": 10 | "score": "10"
            "score": 10 | "score": 11
            "score": 0 | "score": -1
            "score": 0 | "score": 1e-999999999
            (?s)("ozbo".*?"tests".*?)"five" | $1"six"
            """)
    void lateWorkIsNotAddedToDamagedResults(String pattern, String replacement) throws IOException {
        room.grade("canvas.zip");
        String marks = room.report("grades.csv");
        String results = room.report("results.json");
        room.write("out/results.json", results.replaceAll(pattern, replacement == null ? "" : replacement));
        room.write("late/zed.asm", RIGHT);

        Cli run = room.attempt("late", "--add");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("results.json: these results cannot be read");
        assertThat(room.report("grades.csv")).isEqualTo(marks);
    }

    @Test
    void aRosterHasALimitThatEmptyRowsDoNotCountTowards() throws IOException {
        room.grade("canvas.zip", "--roster", roster(CANVAS + ",,\n".repeat(60_000)));

        assertThat(room.attempt("canvas.zip", "--roster", roster(CANVAS + "Al,7\n".repeat(50_000)))
                        .err())
                .contains("roster.csv:50001: the table has over 50,000 rows");
    }

    @Test
    void aRosterHasALimitThatEmptyColumnsAtTheEndDoNotCountTowards() throws IOException {
        room.grade("canvas.zip", "--roster", roster(CANVAS + "Al,7" + ",".repeat(16_000) + "\n"));

        assertThat(room.attempt("canvas.zip", "--roster", roster("Name" + ",x".repeat(5000)))
                        .err())
                .contains("roster.csv:1: this row has over 5,000 columns");
        assertThat(room.attempt("canvas.zip", "--roster", roster("Name" + ",x".repeat(999) + "\nAl".repeat(2000)))
                        .err())
                .contains("roster.csv:2001: the table has over 2 million cells");
    }

    @Test
    void aRunThatDropsRowsSaysSoAndKeepsTheirMarks() throws IOException {
        room.grade("canvas.zip");
        String marks = room.report("grades.csv");
        room.write("late/zed.asm", RIGHT);
        assertThat(room.grade("late").err()).contains("drops 2 earlier submissions", "grades-earlier-1.csv");
        room.grade("canvas.zip");
        assertThat(room.report("grades-earlier-1.csv")).isEqualTo(marks);
        assertThat(room.report("grades-earlier-2.csv")).contains("zed,10");
    }
}
