package avrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects and folders, as far as they need no compiler. */
class ProjectsTest {
    private static final String RAM_END = "ldi r20, high(RAMEND) | end: rjmp end";
    private static final String HALT_HEX = ":02000000FFCF30 | :00000001FF";
    private static final String SOLUTION =
            "Project(\"{18226A42}\") = \"Lab\", \"LAB\\lab.asmproj\", \"{59B1D629}\" | EndProject";

    private Workspace files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new Workspace(folder);
    }

    private static String choices(JsonNode state) {
        return String.join("\n", state.get("choices").findValuesAsText("message"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Lab", "Lab/Lab.asmproj", "Lab/main.asm", "Lab.atsln"})
    void everyWayIntoAStudioProjectGivesItsChipAndEntry(String way) {
        files.write("Lab.atsln", SOLUTION);
        files.write("Lab/Lab.asmproj", Workspace.asmproj("ATmega328P", "MAIN.ASM"));
        files.write("Lab/main.asm", RAM_END);
        files.write("Lab/draft.asm", "nonsense");
        files.write("Lab/Debug/Lab.hex", HALT_HEX);

        JsonNode state = files.state(way);

        assertThat(state.at("/registers/20").asInt()).isEqualTo(0x08);
        assertThat(choices(state)).contains("The ATmega328P is named in Lab.asmproj");
    }

    @Test
    void aStudio4ProjectFindsItsEntryFromAnotherComputer() {
        files.write(
                "lab.aps",
                "<AVRStudio><EntryFile>Z:\\Users\\ann\\Lab\\partB.asm</EntryFile><CURRENT_PART>ATmega16.xml</CURRENT_PART></AVRStudio>");
        files.write("partA.asm", "nonsense");
        files.write("partB.asm", RAM_END);

        assertThat(List.of("lab.aps", ""))
                .allSatisfy(way ->
                        assertThat(files.state(way).at("/registers/20").asInt()).isEqualTo(0x04));
    }

    @Test
    void anAssemblerProjectGivesItsIncludeFoldersAndDefines() {
        files.write(
                "a.asmproj",
                Workspace.asmproj("ATmega32", "main.asm")
                        .replace(
                                "</Project>",
                                "<avrasm.assembler.general.AdditionalIncludeDirectories><ListValues><Value>%24(PackRepoDir)\\inc</Value><Value>../Given</Value></ListValues>"
                                        + "</avrasm.assembler.general.AdditionalIncludeDirectories><avrasm.assembler.general.OtherFlags>-D N=7</avrasm.assembler.general.OtherFlags></Project>"));
        files.write("given/x.inc", "ldi r20, N");
        files.write("main.asm", ".include \"x.inc\" | end: rjmp end");

        assertThat(files.state("a.asmproj").at("/registers/20").asInt()).isEqualTo(7);
    }

    @Test
    void theSourceKnowsItsChipBetterThanTheProjectEvenForItsHexFile() {
        files.write("lab.aps", "<EntryFile>C:\\lab.asm</EntryFile><CURRENT_PART>ATmega64.xml</CURRENT_PART>");
        files.write("lab.asm", ".include \"m2560def.inc\" | " + RAM_END);
        files.write("lab.hex", HALT_HEX);

        assertThat(List.of("lab.asm", "lab.hex"))
                .allSatisfy(
                        way -> assertThat(files.state(way).get("mcu").asText()).isEqualTo("atmega2560"));
    }

    @Test
    void aNamedBoardHoldsAgainstTheProjectWithANotice() {
        files.write("a.asmproj", Workspace.asmproj("ATmega328P", "main.asm"));
        files.write("main.asm", RAM_END);

        Cli result = files.run("main.asm", "--board", "unsw", "--json");

        assertThat(result.json().at("/registers/20").asInt()).isEqualTo(0x21);
        assertThat(result.err()).contains("the project is for the ATmega328P, but the board has an ATmega2560");
    }

    @Test
    void aHexFileTakesTheChipAndClockOfTheProjectThatBuiltIt() {
        files.write("lab.prj", "[Debug] | Chip=ATmega128A | CPUClock=14745600");
        files.write("Debug/Exe/lab.hex", HALT_HEX);
        files.write("Debug/../other/lab.hex", HALT_HEX);

        JsonNode state = files.state("Debug/Exe/lab.hex");

        assertThat(state.get("mcu").asText()).isEqualTo("atmega128");
        assertThat(state.get("clockHz").asLong()).isEqualTo(14_745_600);
        assertThat(files.state("other/lab.hex").get("mcu").asText()).isEqualTo("atmega2560");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Makefile; DEVICE = atmega32 | CLOCK = 1000000; 1000000
            makefile; MCU ?= atmega32 # the lab's | F_CPU := 2000000UL; 2000000
            Makefile; CHIP = atmega32 | all: | \tavr-gcc -mmcu=$(CHIP) -DF_CPU=4000000 -c x.c; 4000000
            Makefile; flash: | \tavrdude -c usbasp -p m32 -U flash:w:main.hex; 8000000
            platformio.ini; [env:a] | board = ATmega32 | board_build.f_cpu = 3686400L; 3686400
            platformio.ini; [env:a] | board = "ATmega32" | board_build.f_cpu = "3686400L"; 3686400
            platformio.ini; [env:a] | Board = ATmega32 | board_build.f_cpu = | # none | \t2000000L | x = 1; 2000000
            nbproject/configurations.xml; <targetDevice>ATmega32</targetDevice>; 8000000
            Debug/subdir.mk; %.o: ../%.c | \tavr-gcc -mmcu=atmega32 -DF_CPU=1000000UL -c x.c; 1000000
            """)
    void otherToolsNameTheChipAndTheClock(String name, String text, long hertz) {
        files.write(name, text);
        files.write("main.asm", RAM_END);

        JsonNode state = files.state("main.asm");

        assertThat(state.get("mcu").asText()).isEqualTo("atmega32");
        assertThat(state.get("clockHz").asLong()).isEqualTo(hertz);
        assertThat(files.state("main.asm", "--board", "mazidi").get("clockHz").asLong())
                .isEqualTo(8_000_000);
    }

    @Test
    void aMakefileIsNeverRunAndCannotGrowWithoutEnd() {
        Path mark = files.root().resolve("ran");
        files.write(
                "Makefile",
                "A = $(A)$(A)$(A)$(A)$(A)$(A)$(A)$(A) | B := $(shell touch " + mark
                        + ") | CFLAGS = $(A) $(B) | MCU = atmega32 | all: | \ttouch " + mark);
        files.write("main.asm", RAM_END);

        assertThat(files.state("").get("mcu").asText()).isEqualTo("atmega32");
        assertThat(mark).doesNotExist();
    }

    @Test
    void theDefaultChipIsSaidToBeOnlyThat() {
        files.write("main.asm", RAM_END);

        assertThat(files.run("main.asm").out()).contains("The ATmega2560 is only the default", "--board or --mcu");
        assertThat(files.state("main.asm", "--board", "unsw").get("choices")).isEmpty();
    }

    @Test
    void registerNamesTellTheChipOfASourceThatNamesNone() {
        files.write("main.asm", "out TCCR0, r16 | out GICR, r16 | end: rjmp end");

        JsonNode state = files.state("main.asm");

        assertThat(state.get("mcu").asText()).isEqualTo("atmega32");
        assertThat(state.at("/choices/0/guess").asBoolean()).isTrue();
        assertThat(files.refusal("main.asm", "--board", "unsw")).contains("TCCR0");
    }

    @Test
    void aProjectForAChipThatIsLackingIsRefused() {
        files.write("a.asmproj", Workspace.asmproj("ATtiny85", "main.asm"));
        files.write("main.asm", RAM_END);

        assertThat(files.refusal("main.asm")).startsWith("a.asmproj: the ATtiny85 is not simulated");
    }

    @Test
    void whatCannotBeChosenIsNamed() {
        files.write("two/a.asm", RAM_END);
        files.write("two/b.asm", "nop");
        files.write("none/report.pdf", "x");
        files.write("lost/a.asmproj", Workspace.asmproj("ATmega32", "gone.asm"));
        files.write("lost/Lab.atsln", SOLUTION);
        files.write("lost/empty.cproj", "");

        assertThat(files.refusal("two"))
                .contains("a.asm, b.asm; name one of them")
                .hasLineCount(1);
        assertThat(files.refusal("none")).contains("only report.pdf").hasLineCount(1);
        assertThat(files.refusal("lost/a.asmproj")).contains("its entry file gone.asm is missing");
        assertThat(files.refusal("lost/Lab.atsln")).contains("its project LAB\\lab.asmproj is missing");
        assertThat(files.refusal("lost/empty.cproj")).contains("lists no source");
    }

    @Test
    void codeVisionsSourceIsRefusedWithItsBuildAndItsFolderRunsThat() {
        files.write("lab.c", "#include <mega32.h> | void main(void) { PORTA.0 = 1; }");
        files.write("Debug/Exe/lab.hex", HALT_HEX);

        assertThat(files.refusal("lab.c"))
                .contains("CodeVisionAVR", Path.of("Debug/Exe/lab.hex").toString())
                .hasLineCount(1);
        assertThat(choices(files.state("")))
                .contains("The program is Debug/Exe/lab.hex, which may be older than its source");
    }

    @Test
    void assemblyGoesBeforeTheCThatItWasTranslatedFrom() {
        files.write("sort.c", "#include <stdio.h> | int main() { return 0; }");
        files.write("sort.asm", RAM_END);

        assertThat(files.state("").at("/choices/0").toString())
                .contains("The program is sort.asm\"", "\"guess\":false");
    }

    @Test
    void asmWritesAProjectsHexBesideItsEntry() {
        files.write("Lab/a.asmproj", Workspace.asmproj("ATmega32", "main.asm"));
        files.write("Lab/main.asm", RAM_END);

        assertThat(Cli.avrlab("asm", files.root()).out()).contains("4 bytes of the ATmega32's");
        assertThat(files.root().resolve("Lab/main.hex")).isNotEmptyFile();
    }

    @Test
    void aGuessInGradingIsShownToTheTeacher() {
        Path suite = files.write(
                "suite.yaml", "board: mazidi | tests: [{name: halts, steps: [{expect: {halted: true}, within: 1ms}]}]");
        files.write("class/ann/lab.c", "#include <mega32.h> | void main(void) {}");
        files.write("class/ann/Debug/Exe/lab.hex", HALT_HEX);
        files.write("class/bo.asm", RAM_END);
        Path out = files.root().resolve("marks");

        assertThat(Cli.avrlab("grade", suite, files.root().resolve("class"), "--out", out)
                        .out())
                .contains("1 mark to review", "ann: The program is Debug/Exe/lab.hex");
        assertThat(out.resolve("teacher/ann.html")).content().contains("Please review this mark");
        assertThat(out.resolve("teacher/bo.html")).content().doesNotContain("Please review");
        assertThat(out.resolve("results.json")).content().contains("\"guess\": true");
    }

    @Test
    void theLibraryLoadsAProjectToo() {
        files.write("main.asm", RAM_END);

        assertThat(avrlab.harness.Bench.load(files.write("a.asmproj", Workspace.asmproj("ATmega16", "main.asm")))
                        .waitFor("1ms")
                        .read("r20"))
                .isEqualTo(4);
    }
}
