package avrlab.program.gcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import avrlab.cpu.chip.Chips;
import avrlab.program.files.Language;
import avrlab.program.files.ReadAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("outside")
class GccBuildTest {
    @TempDir
    Path folder;

    private GccBuild.Linked build(String source, Optional<Path> gcc, BuildFolder.Limits limits) throws IOException {
        Path entry =
                Files.writeString(Files.createDirectories(folder.resolve("lab")).resolve("main.c"), source);
        Tools tools = new Tools(
                gcc,
                Optional.empty(),
                Map.of(
                        "PATH",
                        System.getenv("PATH"),
                        "XDG_CACHE_HOME",
                        folder.resolve("cache").toString()));
        GccSources sources = new GccSources(
                entry, Language.C, Optional.empty(), Optional.empty(), List.of(), Map.of(), ReadAccess.ALL);
        return new GccBuild(sources, Chips.get("atmega32"), tools, limits).build(8_000_000);
    }

    @Test
    void aSecondBuildComesFromTheCacheWithItsWarningsUntilAHeaderChanges() throws IOException {
        Path calls = folder.resolve("calls");
        Path counting = Files.writeString(
                folder.resolve("avr-gcc"), "#!/bin/sh\necho >>'" + calls + "'\nexec avr-gcc \"$@\"\n");
        assertThat(counting.toFile().setExecutable(true)).isTrue();
        Path header = Files.writeString(
                Files.createDirectories(folder.resolve("lab")).resolve("n.h"), "#define N 1\n#warning mind\n");
        String source = "#include \"n.h\"\nint main(void) { return N; }\n";

        GccBuild.Linked first = build(source, Optional.of(counting), BuildFolder.Limits.USUAL);
        Files.delete(calls);
        GccBuild.Linked second = build(source, Optional.of(counting), BuildFolder.Limits.USUAL);

        assertThat(calls).doesNotExist();
        assertThat(second.elf()).isEqualTo(first.elf());
        assertThat(second.diagnostics()).isNotEmpty().isEqualTo(first.diagnostics());
        Files.writeString(header, "#define N 2\n#warning mind\n");
        assertThat(build(source, Optional.of(counting), BuildFolder.Limits.USUAL)
                        .elf())
                .isNotEqualTo(first.elf());
    }

    @Test
    void aCompilerThatCrashesIsToldFromAMistakeInTheProgram() throws IOException {
        Path crashing = Files.writeString(folder.resolve("avr-gcc"), """
                #!/bin/sh
                case "$*" in *main.c*) ;; *) exec avr-gcc "$@" ;; esac
                echo 'avr-gcc: internal compiler error: Segmentation fault (program cc1)'
                exit 4
                """);
        assertThat(crashing.toFile().setExecutable(true)).isTrue();

        assertThatThrownBy(() -> build("int main(void) {}", Optional.of(crashing), BuildFolder.Limits.USUAL))
                .hasMessageContainingAll("was stopped by a fault of its own", "--gcc");
    }

    @Test
    void aCompilerThatRunsOnIsStopped() {
        String twice = "#if __INCLUDE_LEVEL__ < 60\n#include \"main.c\"\n#include \"main.c\"\n#endif\n";

        assertThatThrownBy(() -> build(twice, Optional.empty(), new BuildFolder.Limits(1, 1024, 64)))
                .hasMessageContaining("was stopped, because it took over 1 s");
        assertThat(ProcessHandle.current().descendants().filter(ProcessHandle::isAlive))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "__asm__(\".fill 100000000, 1, 1\");",
                "#define A(x) x x x x x x x x x x\nA(A(A(A(A(A(A(A(A(A(;))))))))))",
                "__asm__(\".rept 100000\\n.warning \\\"a line of output, over and over\\\"\\n.endr\");"
            })
    void aCompilerThatNeedsTooMuchRoomIsStopped(String source) {
        assertThatThrownBy(() -> build(source + "\n", Optional.empty(), new BuildFolder.Limits(60, 256, 1)))
                .hasMessageContaining("more memory or disk");
    }
}
