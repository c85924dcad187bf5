package avrlab.cli;

import static avrlab.cli.Classroom.RIGHT;
import static avrlab.cli.Classroom.SUITE;
import static avrlab.cli.Classroom.WRONG;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A second run and a teacher's overrides reach the student that they are meant for, and no other. */
class RegradingTest {
    private Classroom room;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        room = Classroom.in(folder);
        room.zip("first.zip", "ann_1_1_m.asm", RIGHT, "bo_2_2_m.asm", WRONG, "bo_2_3_old.asm", RIGHT);
    }

    private Path overrides(String students) throws IOException {
        return room.write("overrides.yaml", "students: {" + students + "}");
    }

    private Path roster() throws IOException {
        return room.write("roster.csv", "Student,ID,Week 1 (7),Week 2 (8)\nAnn Lee,1\nBo Oz,2\nCy Yu,3\nDi Wu,4\n");
    }

    @Test
    void lateWorkGoesByTheIdAndNotByTheName() throws IOException {
        room.grade("first.zip");
        room.zip("late.zip", "ann_9_5_m.asm", WRONG, "robert_2_6_m.asm", RIGHT);

        assertThat(room.grade("late.zip", "--add").err()).contains("replaces 1 earlier submission: bo.");
        assertThat(room.rows()).hasSize(3).contains("ann#1 10", "bo#2 10").anyMatch(row -> row.endsWith("#9 0"));
    }

    @Test
    void theSameNumberInAnotherSystemIsAnotherStudent() throws IOException {
        room.grade("first.zip");
        room.zip("late.zip", "Zed_1_assignsubmission_file/m.asm", WRONG);

        room.grade("late.zip", "--add");

        assertThat(room.rows()).containsExactly("ann#1 10", "bo#2 0 review", "Zed#1 0");
    }

    @Test
    void lateWorkGoesIntoTheColumnThatTheFirstRunWasGiven() throws IOException {
        room.grade("first.zip", "--roster", roster(), "--column", "Week 2");
        room.zip("late.zip", "cy_3_5_m.asm", RIGHT);

        assertThat(room.grade("late.zip", "--add").out()).contains("3 marks in the column 'Week 2 (8)'");
        assertThat(room.attempt("late.zip", "--add", "--roster", roster()).err())
                .contains("--column");
    }

    @Test
    void anOverrideThatCannotWorkYetSaysSo() throws IOException {
        room.grade("first.zip", "--roster", roster(), "--column", "Week 2");
        room.zip("late.zip", "cy_3_5_m.asm", RIGHT);

        Cli run = room.grade(
                "late.zip", "--add", "--overrides", overrides("Bo Oz: {file: old.asm}, Di Wu: {comment: Ill.}"));

        assertThat(run.err())
                .contains("bo is not graded again", "Di Wu handed in nothing, so an override without a score")
                .doesNotContain("ann", "has new work");
        assertThat(room.rows()).containsExactly("ann#1 10", "bo#2 0 review", "cy#3 10");
    }

    @Test
    void aScoreThatIsSetWithTheNewWorkHidesNothing() throws IOException {
        room.grade("first.zip", "--overrides", overrides("bo: {score: 4}"));

        assertThat(room.grade("first.zip", "--add", "--overrides", overrides("bo: {score: 10}"))
                        .err())
                .doesNotContain("has new work");
        assertThat(room.rows()).containsExactly("ann#1 10", "bo#2 10");
    }

    @Test
    void overridesAreKeptForTheSameSuiteOnly() throws IOException {
        room.grade("first.zip", "--overrides", overrides("ann: {score: 4}"));
        room.write("suite.yaml", SUITE.replace("Lab 1", "Lab 2"));

        assertThat(room.grade("first.zip").err()).isEmpty();
        assertThat(room.rows()).contains("ann#1 10");
        assertThat(room.grade("first.zip").err()).isEmpty();
    }

    @Test
    void aRunNamesWhatItDropsAndKeepsTheScoreOfOneWhoIsStillAbsent() throws IOException {
        room.grade("first.zip", "--roster", roster(), "--column", "Week 2", "--overrides", overrides("3: {score: 4}"));
        room.zip("second.zip", "ann_1_1_m.asm", RIGHT);

        assertThat(room.grade("second.zip", "--roster", roster(), "--column", "Week 2")
                        .err())
                .contains("drops 1 earlier submission: bo; --add would have kept them.");
        assertThat(room.rows()).containsExactly("ann#1 10", "Cy Yu#3 4");
        assertThat(room.grade("second.zip").err()).contains("gradebook.csv is out of date and was removed");
    }

    @Test
    void anExactNameGoesFirstAndALooseOneMustFitOneStudent() throws IOException {
        room.write("class/a-b.asm", RIGHT);
        room.write("class/ab.asm", RIGHT);

        room.grade("class", "--overrides", overrides("ab: {score: 4}"));

        assertThat(room.rows()).containsExactly("a-b 10", "ab 4");
        assertThat(room.attempt("class", "--overrides", overrides("AB: {score: 4}"))
                        .err())
                .contains("AB fits more than one student; write one of these: a-b, ab");
    }

    @Test
    void theTeachersFileMayBeNamedByTheEndOfItsPath() throws IOException {
        room.zip("class.zip", "a/src/main.asm", WRONG, "a/src/Old.asm", RIGHT, "a/bold.asm", WRONG, "b/m.asm", WRONG);

        room.grade("class.zip", "--overrides", overrides("a: {file: old.asm}"));

        assertThat(room.rows()).containsExactly("a 10", "b 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {version: 2, students: {}}       | version
            {students: {}, student: {}}      | has no key student
            {students: {anm: {score: 1}}}    | did you mean ann
            {students: {nobody: {score: 1}}} | give --roster for one who handed in nothing
            """)
    void aFileOfOverridesIsCheckedWhole(String text, String message) throws IOException {
        Cli run = room.attempt("first.zip", "--overrides", room.write("o.yaml", text));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("o.yaml:1: ", message);
    }

    @ParameterizedTest
    @CsvSource({"ann, 0, Score 10/10", "bo, 1, Score 0/10", "2, 1, Score 0/10", "boo, 2, did you mean bo"})
    void oneStudentOfAClassIsTestedByNameOrId(String who, int exitCode, String text) {
        Cli run = Cli.avrlab(
                "test", room.root().resolve("suite.yaml"), room.root().resolve("first.zip"), "--student", who);

        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.out() + run.err()).contains(text);
    }
}
