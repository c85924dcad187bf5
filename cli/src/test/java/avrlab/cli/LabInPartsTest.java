package avrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabInPartsTest {
    private static final String SUITE = """
            board: unsw
            firmware: solution
            submission: "*part?a*"
            tests:
              - {name: first, steps: [wait: 1us, expect: {r16: {like: solution}}]}
              - {name: second, points: 2, submission: "*part?b*", steps: [wait: 1us, expect: {r16: {like: solution}}]}
              - {name: third, points: 4, steps: [expect: {program: {bytes: 4}}]}
              - {name: fourth, points: 8, submission: "*part?b*", steps: [expect: {program: {forbid: [mul]}}]}
            """;

    private Workspace files;
    private Path suite;

    @BeforeEach
    void writeSuite(@TempDir Path folder) {
        files = new Workspace(folder);
        suite = files.write("suite.yaml", SUITE);
        program("solution/part-a.asm", 1);
        program("solution/part-b.asm", 2);
    }

    private void program(String name, int answer) {
        files.write(name, "ldi r16, " + answer + " | halt: rjmp halt");
    }

    private JsonNode grade(Object... options) throws IOException {
        Path out = files.root().resolve("out");
        Cli result = Cli.avrlab(Stream.concat(
                        Stream.of("grade", suite, files.root().resolve("class"), "--out", out), Stream.of(options))
                .toArray());
        assertThat(result.exitCode()).as(result.err()).isZero();
        return new ObjectMapper().readTree(out.resolve("results.json").toFile()).get("submissions");
    }

    @Test
    void eachTestRunsOnItsOwnProgram() {
        program("ann/Part_A.asm", 1);
        program("ann/lab1 part b/src/main.asm", 1);

        Cli result = Cli.avrlab("test", suite, files.root().resolve("ann"));

        assertThat(result.out())
                .containsSubsequence(
                        "passed  first", "failed  second", "lab1 part b/src/main.asm", "third", "Score 13/15");
        assertThat(Cli.avrlab("test", suite).out()).contains("Score 15/15");
    }

    @Test
    void aPartThatIsMissingOrBrokenCostsOnlyItsOwnTests() throws IOException {
        program("class/ann/part_a.asm", 1);
        files.write("class/bo/part_a.asm", "nonsense r1");
        program("class/bo/part_b.asm", 2);
        files.write("class/cy/notes.txt", "sorry");

        JsonNode marks = grade();

        assertThat(marks).extracting(mark -> mark.get("score").asInt()).containsExactly(5, 10, 0);
        assertThat(marks).extracting(mark -> mark.get("status").asText()).containsExactly("failed", "failed", "error");
        assertThat(marks.at("/0/review").toString()).contains("*part?b*");
        assertThat(marks.at("/1/file").asText()).isEqualTo("part_a.asm, part_b.asm");
        assertThat(marks.at("/1/tests/0/message").asText()).contains("nonsense");
        assertThat(marks.at("/0/review").toString()).doesNotContain("NOT MARKED");
        assertThat(files.root().resolve("out/feedback/bo.html")).content().contains("<mark>     1  nonsense r1");
    }

    @Test
    void aPartThatCannotBeTriedHereKeepsTheWholeMarkOutOfTheGradebook() throws IOException {
        program("class/ann/part_a.asm", 1);
        files.write("class/ann/part_b.c", "int main(void) { return PORTB; }");
        program("class/bo/part_a.asm", 1);
        program("class/bo/part_b.asm", 3);

        grade("--gcc", files.root().resolve("class"), "--roster", files.write("roster.csv", "Name | ann | bo"));

        assertThat(files.root().resolve("out/gradebook.csv")).content().contains("\"ann\",\"\"\n\"bo\",\"13\"");
        assertThat(files.root().resolve("out/feedback/bo.html"))
                .content()
                .contains("<mark>     2  halt: rjmp halt", "Try it yourself: avrlab test suite.yaml part_b.asm");
    }

    @Test
    void inADownloadOnePartDoesNotStandInForAnother() throws IOException {
        program("class/Ann Lee_101_assignsubmission_file_part_a.asm", 1);
        program("class/Bo Kim_102_assignsubmission_file_one.asm", 1);
        program("class/Bo Kim_102_assignsubmission_file_two.asm", 2);

        assertThat(grade()).extracting(mark -> mark.get("score").asInt()).containsExactlyInAnyOrder(5, 15);
    }

    @Test
    void theTeachersFileIsForThePartThatLacksOne() throws IOException {
        program("class/ann/part_a.asm", 1);
        program("class/ann/second.asm", 2);
        Path overrides = files.write("overrides.yaml", "students: {ann: {file: second.asm}}");

        assertThat(grade("--overrides", overrides).at("/0/score").asInt()).isEqualTo(15);
    }

    @Test
    void theTeachersFileForOnePartIsNotGivenToAnother() throws IOException {
        program("class/ann/part_a.asm", 2);
        program("class/ann/part_b.asm", 1);
        Path overrides = files.write("overrides.yaml", "students: {ann: {file: part_a.asm}}");

        assertThat(grade("--overrides", overrides).at("/0/score").asInt()).isEqualTo(12);
    }

    @Test
    void whenNoPartBuildsTheProblemNamesEach() throws IOException {
        files.write("class/ann/part_a.asm", "first r1");
        files.write("class/ann/part_b.asm", "second r1");
        program("class/bo/part_a.asm", 1);

        JsonNode marks = grade();

        assertThat(marks.at("/0/problem").asText()).contains("part_a.asm:1", "part_b.asm:1");
        assertThat(marks.at("/1/problem").asText()).isEmpty();
    }

    @Test
    void theSolutionKeepsItsOwnWiring() {
        Path lights = files.write(
                "lights.yaml",
                "board: unsw | firmware: lights.asm | tests: [{name: t, steps: [wait: 1us, expect: {leds: {like: solution}}]}]");
        files.write("lights.asm", "sbi DDRC, 0 | sbi PORTC, 0 | halt: rjmp halt");
        Path moved = files.write("moved.asm", "sbi DDRB, 4 | sbi PORTB, 4 | halt: rjmp halt");
        Path dark = files.write("dark.asm", "halt: rjmp halt");

        assertThat(Cli.avrlab("test", lights, moved, "--set", "leds.pins=PB4-7").exitCode())
                .isZero();
        assertThat(Cli.avrlab("test", lights, dark, "--set", "leds.pins=PB4-7").out())
                .contains("expected 1, but it is 0");
    }

    @Test
    void aTableThatDoesNotFitPutsTheMarkUpForReview() throws IOException {
        files.write(
                "suite.yaml",
                "board: unsw | tests: [{name: t, steps: [poke: {flash: {a: [1, 2, 3]}}, expect: {r0: 1}]}]");
        files.write("class/ann.asm", "halt: rjmp halt | a: .db 1, 2 | b: .db 3, 4");

        assertThat(grade().at("/0/review").toString()).contains("its table does not fit");
    }

    @Test
    void aBadPatternIsRefusedWithItsLine() {
        files.write("suite.yaml", SUITE.replace("*part?b*", "part[b"));

        assertThat(Cli.avrlab("test", suite).err()).contains("suite.yaml:6", "is not a file name or a glob");
    }
}
