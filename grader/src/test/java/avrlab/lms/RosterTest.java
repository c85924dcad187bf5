package avrlab.lms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which row and column get a mark. The suite is "Lab 1", of 10 points, and rows are joined with {@code //}. */
class RosterTest {
    private static final Student ANN = Student.called("ann");

    @TempDir
    Path folder;

    private Roster roster(String rows, Optional<String> column) throws IOException {
        Path file = Files.writeString(folder.resolve("roster.csv"), rows.replace(" // ", "\n"));
        return new Roster(file, "Lab 1", column, BigDecimal.TEN);
    }

    private Roster matched(String rows, Student... students) throws IOException {
        Roster roster = roster(rows, Optional.empty());
        roster.match(List.of(students));
        return roster;
    }

    private static String written(Roster roster) throws IOException {
        StringWriter out = new StringWriter();
        roster.write(out);
        return String.join(" // ", out.toString().replace("\"", "").lines().toList());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            Name // Ann                                           -> Ann,7
            Name,Email // Ann                                     -> Ann,,7
            Name,Score,Notes // Ann,,kept                         -> Ann,7,kept
            Mark,Name // ,Ann                                     -> 7,Ann
            Name,Grade,lab1 // Ann,,                              -> Ann,,7
            Name,Lab 1 resit,LAB 1 // Ann,,                       -> Ann,,7
            Name,lab-1,Lab 1 // Ann,,                             -> Ann,,7
            Name,Lab 10,Lab 1.5,Lab 1: LEDs // Ann,,,             -> Ann,,,7
            Student,ID,Week 2 (8) // Points Possible,,20 // Ann,1 -> Ann,1,14
            Student,ID,Lab 1 (8) // Points Possible,,0 // Ann,1   -> Ann,1,7
            Student,ID,Lab 1 (8) // Bo,2,5 // Ann,1               -> Ann,1,7
            Student,ID,Lab 1 (8) // Points Possible,,２０ // Ann,1 -> Ann,1,14
            Student,ID,Lab 1 (8) // ,,Manual Posting // Points Possible,,5 // Ann,1 -> Ann,1,3.5
            Username,Lab 1 [Total Pts: 5 Score] |2 // ann         -> ann,3.5
            Grade,Identifier,Full name // ,Participant 7,Ann      -> 7,Participant 7,Ann
            Name|Lab 1 // Ann|                                    -> Ann,7
            Name;Notes // Bo;a,b,c,d // Ann;e                     -> Ann,e,7
            """)
    void theMarkGoesIntoItsColumnOutOfTheSystemsPoints(String rows, String lastRow) throws IOException {
        Roster roster = matched(rows, ANN);

        roster.mark(ANN, BigDecimal.valueOf(7), "");

        assertThat(written(roster)).endsWith(" // " + lastRow);
    }

    @Test
    void marksThatCouldNotBeScaledAreSaidToBeOutOfTheSuitesPoints() throws IOException {
        assertThat(matched("Student,ID,Lab 1 (8) // Points Possible // Ann,1").account())
                .endsWith("out of 10, as the roster gives the assignment no points");
        assertThat(matched("Name // Ann").account()).doesNotContain("out of");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            Student,ID,Week 2 (8) // Ann,1,4                     -> :1: no column is called 'Lab 1'
            Student,ID,Week 2 (8),Week 3 (9) // Ann,1            -> --column: 'Week 2 (8)', 'Week 3 (9)'
            Name,Lab 1a (8),Lab 1 b,Lab 1 c // Ann               -> several columns are called 'Lab 1'
            Title // Identifier,Full name // Participant 7,Ann   -> :2: no column is called 'Grade'
            Identifier,Grade,Scale // Participant 7,,Pass        -> graded on a scale
            Student,ID,Lab 1 (8) // Points Possible,,#REF! // Ann,1 -> :2: '#REF!' under 'Lab 1 (8)' should be
            Identifier,Grade,Maximum Grade // Participant 7,,N/A -> :2: 'N/A' under 'Maximum Grade' should be
            A,B,C,D // Part 7,Ann,,20                            -> no row has the headings
            A,B,C,D,E // Part 7,Ann,,20,y // Bo,Bo,,20,y         -> no row has the headings
            A,B,C,D,E // Part 7,Ann,,20,y // Part 8,Bo,,30,y     -> no row has the headings
            Name,Notes // Ann,"two // lines" // "Bo              -> :4: a quotation mark
            """)
    void aColumnIsNeverGuessedWhereMarksCouldBeLost(String rows, String message) {
        assertThatThrownBy(() -> roster(rows, Optional.empty())).hasMessageContaining(message);
    }

    @Test
    void aColumnThatTheTeacherNamesMustBeThere() {
        assertThatThrownBy(() -> roster("Student,ID,Week 2 (8) // Ann,1", Optional.of("Quiz")))
                .hasMessageEndingWith(
                        "no column is called 'Quiz'; name the one for the marks with --column: 'Week 2 (8)'");
        assertThatThrownBy(() -> roster("Name,Week 2 // Ann", Optional.of("Quiz")))
                .hasMessageEndingWith("--column: 'Name', 'Week 2'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            Username,First Name,Last Access // alee,Ann                     -> BLACKBOARD Ann alee
            Nachname,Vorname,Benutzer,Lab 1 [Punkte: 10] |2 // Lee,Ann,alee -> BLACKBOARD alee alee
            ID,Student,Section // 12.0,Ann,A                                -> CANVAS Ann 12
            ID,Student,Lab 1 (8) // 12,Ann                                  -> CANVAS Ann 12
            Identifier,Full name,Grade // Participant 7,Ann                 -> MOODLE Ann 7
            Identifier,Status,Grade // Participant 7,Submitted              -> MOODLE Participant 7 7
            Nr,Nom,Etat,Note,Maximum // Participant 7,Ann,Remis,,20         -> MOODLE Ann 7
            Username,First name,Surname // alee,Ann,Lee                     -> NONE Ann Lee alee
            """)
    void theHeadingsTellTheSystemTheNameAndTheId(String rows, String student) throws IOException {
        assertThat(matched(rows).missing())
                .map(one -> one.system() + " " + one.name() + " " + one.id())
                .containsExactly(student);
    }

    @Test
    void aMoodleGroupsMarkAndCommentGoToEachOfItsMembers() throws IOException {
        Student team = new Student("Team A", LearningSystem.MOODLE, "9", false, "");
        Roster roster = matched(
                "Identifier,Group,Grade,Feedback comments // Participant 7,Team A // Participant 8,Team A"
                        + " // Participant 9,Team B,,kept",
                team);

        roster.mark(team, BigDecimal.valueOf(7), "good");

        assertThat(written(roster))
                .endsWith("7,Team A,7,good // Participant 8,Team A,7,good // Participant 9,Team B,,kept");
    }

    @Test
    void aWorksheetAddsTheIdTheLatenessAndTheNameForFeedback() throws IOException {
        Student bo = Student.called("Bo");
        Roster roster = matched(
                "Identifier,Full name,Status,Grade // Participant 7,Ann,Submitted - 2 hours late"
                        + " // Participant 8,Bo,Submitted",
                ANN,
                bo);

        assertThat(roster.complete(ANN))
                .isEqualTo(new Student(
                        "ann", LearningSystem.NONE, "7", true, "Ann_7_assignsubmission_file_feedback.html"));
        assertThat(roster.complete(bo).late()).isFalse();
        assertThat(roster.complete(Student.called("Cy"))).isEqualTo(Student.called("Cy"));
    }

    @Test
    void aRowThatAnIdClaimsIsNotGivenAwayByAName() throws IOException {
        Student downloaded = new Student("leeann", LearningSystem.CANVAS, "1", false, "");

        Roster roster = matched("Student,ID,Lab 1 (8) // Ann,1", ANN, downloaded, Student.called("Al"));

        assertThat(roster.nameOf(downloaded)).isEqualTo("Ann");
        assertThat(roster.nameOf(ANN)).isEmpty();
        assertThat(roster.strangers()).containsExactly("Al", "ann");
    }

    @Test
    void inAPlainListANameThatTwoShareGoesByTheIdOrToNobody() throws IOException {
        Student byId = new Student("Ann", LearningSystem.CANVAS, "2", false, "");
        Student byFileName = Student.called("003");
        Student ofMoodle = new Student("Dee", LearningSystem.MOODLE, "4", false, "");

        Roster roster = matched("Name,ID // Ann,1 // Ann,2 // Cy,3 // Di,4", ANN, byId, byFileName, ofMoodle);

        assertThat(roster.strangers()).containsExactly("ann", "Dee");
        assertThat(roster.missing()).map(Student::id).containsExactly("1", "4");
    }

    @ParameterizedTest
    @CsvSource({"'', false", "7.00, false", "Needs Grading, false", "6.5, true", "EX, true"})
    void aMarkThatReplacesAnotherIsCounted(String before, boolean replaced) throws IOException {
        Roster roster = matched("Identifier,Name,Grade,Maximum Grade // Participant 7,Ann," + before + ",10.00", ANN);

        roster.mark(ANN, BigDecimal.valueOf(7), "");

        assertThat(roster.account())
                .isEqualTo("1 mark in the column 'Grade'" + (replaced ? ", 1 in place of another" : ""));
    }
}
