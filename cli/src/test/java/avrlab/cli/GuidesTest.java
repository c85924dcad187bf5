package avrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that the README, the guides and the samples' page show do what those pages say. */
class GuidesTest {
    private static final Pattern COMMAND_IN_TABLE = Pattern.compile("\\| `(\\./avrlab [^`]+)` \\|");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheSamples() throws IOException {
        FileUtils.copyDirectory(
                Cli.ROOT.resolve("samples").toFile(), folder.resolve("samples").toFile());
    }

    private static Markdown page(String name) {
        return Markdown.read(Cli.ROOT.resolve(name));
    }

    private List<String> follow(String name) throws IOException {
        return new Follower(folder).follow(page(name));
    }

    @Test
    void theReadmeShowsWhatItsCommandPrints() throws IOException {
        assertThat(follow("README.md")).contains("run");
    }

    @Test
    void thePageOnWiringShowsWhatItsCommandPrints() throws IOException {
        assertThat(follow("docs/reference/wiring.md")).contains("run");
    }

    @Test
    void theStudentsGuideLeadsFromAWarningToAProfile() throws IOException {
        assertThat(follow("docs/guides/getting-started.md"))
                .containsSubsequence("run", "run", "live", "test", "profile");
        assertThat(folder.resolve("profile.html")).isNotEmptyFile();
    }

    @Test
    void theTeachersGuideGradesTheProgramOfTheStudentsGuide() throws IOException {
        follow("docs/guides/getting-started.md");
        Path solution = Files.move(folder.resolve("count.asm"), folder.resolve("solution.asm"));
        Classroom room = new Classroom(folder);
        room.zip("submissions.zip", "leeann_1001_1_main.asm", Files.readString(solution), "ozbo_1002_2_lab1.pdf", "");
        room.write("late/yucy.asm", Files.readString(solution));
        room.write("roster.csv", """
                Student,ID,Section,Lab 1 (4711)
                Points Possible,,,3.00
                "Lee, Ann",1001,A,
                "Oz, Bo",1002,A,
                "Yu, Cy",1003,A,
                """);

        assertThat(follow("docs/guides/grading.md")).containsSubsequence("grade", "test", "handout", "grade");
        assertThat(Files.readString(folder.resolve("marks/gradebook.csv")).replace("\"", ""))
                .contains("1001,A,3", "1002,A,2", "1003,A,3");
    }

    @Test
    void theGuideToYourOwnBoardEndsInASuiteThatPasses() throws IOException {
        assertThat(follow("docs/guides/your-board.md")).containsSubsequence("wiring", "run", "test");
    }

    @Test
    void theSamplesRunAsTheirPageSaysAndRaiseNoWarning() throws IOException {
        Follower follower = new Follower(folder);
        assertThat(page("samples/README.md").inProse(COMMAND_IN_TABLE))
                .isNotEmpty()
                .allSatisfy(command -> assertThat(follower.type(command)).doesNotContain("\nwarning "));
        assertThat(follow("samples/README.md")).contains("test", "asm");
    }
}
