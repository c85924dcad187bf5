package avrlab.cli;

import static avrlab.cli.Cli.avrlab;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The copies of a suite for the students and for Gradescope work where the teacher's own files are not. */
class HandoutTest {
    private static final String SOLUTION = ".include \"given.inc\"\nend: rjmp end\ndouble: lsl r16\nret\n";
    private static final String SUITE = """
            board: boards/lab.yaml
            firmware: given/solution.asm
            include: [given]
            tests:
              # The secret is 77.
              - name: the secret
                hidden: true
                steps:
                  - &call {call: double}
                  - expect: {r17: 0, r18: {max: 77}}
              - name: doubles, it seems [a:b]
                partial: true
                advice: |
                  Shift "left":
                  # once
                cases: [{a: 0}]
                random: {count: 5, a: 1..100}
                steps:
                  - poke: {r16: $a}
                  - *call
                  - expect: {r16: {like: solution}}
              - name: "007"
                steps: [{poke: {r16: 0x21}}, *call, {expect: {r16: {like: solution}}}]
            """;

    private Classroom room;
    private Path suite;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        room = new Classroom(folder);
        suite = room.write("lab/lab2.yaml", SUITE);
        room.write("lab/boards/lab.yaml", "extends: unsw\nclock: 8MHz\n");
        room.write("lab/given/given.inc", "nop\n");
        room.write("lab/given/solution.asm", SOLUTION);
    }

    private Path unpack(Path file) throws IOException {
        Path target = room.root().resolve("elsewhere");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().filter(one -> !one.isDirectory()).toList()) {
                Files.createDirectories(target.resolve(entry.getName()).getParent());
                Files.copy(zip.getInputStream(entry), target.resolve(entry.getName()));
            }
        }
        return target;
    }

    @Test
    void theStudentsCopyMarksAsTheSuiteDoesWithoutItsSecrets() throws IOException {
        Path zip = room.root().resolve("lab2.zip");
        assertThat(avrlab("handout", suite, "--out", zip).out()).contains("2 tests, and without 1 hidden test");
        assertThat(Classroom.entries(zip)).containsExactly("given/", "given/given.inc", "lab2.yaml");
        Path copy = unpack(zip).resolve("lab2.yaml");
        assertThat(copy).content().doesNotContain("secret", "77", "solution").contains("8MHz");

        assertThat(avrlab("test", copy, room.write("right.asm", SOLUTION)).out())
                .contains("Score 2/2");
        Path wrong = room.write("wrong.asm", SOLUTION.replace("lsl", "lsr"));
        var own = avrlab("test", suite, wrong, "--json").json().get("tests");
        var copied = avrlab("test", copy, wrong, "--json").json().get("tests");
        assertThat(copied.at("/0/score").asText()).isEqualTo("0.17");
        for (String key : new String[] {"name", "score", "status", "advice"}) {
            assertThat(copied.get(0).path(key)).isEqualTo(own.get(1).path(key));
            assertThat(copied.get(1).path(key)).isEqualTo(own.get(2).path(key));
        }
    }

    @Test
    void theCopyNeverReplacesTheSuite() {
        assertThat(avrlab("handout", suite, "--out", suite).err()).contains("this is the input");
        assertThat(suite).hasContent(SUITE);
    }

    @Test
    void gradescopeGetsTheHiddenTestsAndTheScriptsButNoSolution() throws IOException {
        Path zip = room.root().resolve("autograder.zip");
        Cli run = avrlab("gradescope", suite, "--out", zip, "--jar", room.write("some.jar", "jar"));
        assertThat(run.out()).as(run.err()).contains("3 points");
        assertThat(Classroom.entries(zip))
                .containsExactly("avrlab.jar", "given/", "given/given.inc", "run_autograder", "setup.sh", "suite.yaml");
        try (var modes = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setPath(zip)
                .get()) {
            assertThat(modes.getEntry("run_autograder").getUnixMode()).isEqualTo(0100755);
            assertThat(modes.getEntry("suite.yaml").getUnixMode()).isEqualTo(0100644);
        }
        Path source = unpack(zip);
        assertThat(source.resolve("run_autograder"))
                .hasSameTextualContentAs(Cli.ROOT.resolve("samples/ci/gradescope/run_autograder"));
        Path submission = room.write("submission/Übung1.asm", SOLUTION).getParent();
        assertThat(avrlab("test", source.resolve("suite.yaml"), submission).out())
                .contains("Score 3/3");
    }
}
