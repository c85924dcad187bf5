package avrlab.suite;

import static org.assertj.core.api.Assertions.assertThat;

import avrlab.board.PartTypes;
import avrlab.drive.Setup;
import avrlab.drive.Target;
import avrlab.drive.Typing;
import avrlab.machine.Machine;
import avrlab.part.Time;
import avrlab.program.Program;
import avrlab.program.ProgramLoader;
import avrlab.yaml.Node;
import avrlab.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedStartTest {
    /** Adds up its ticks and a button's bounces. It keeps the sum in the EEPROM, and sends it. */
    private static final String PROGRAM = """
            .include "m328Pdef.inc"
            rjmp start
            .org OVF0addr
            in r3, SREG
            inc r20
            out SREG, r3
            reti
            start: ldi r16, 2
            out TCCR0B, r16
            ldi r16, 1
            sts TIMSK0, r16
            ldi r16, 1 << TXEN0
            sts UCSR0B, r16
            sbi EECR, EERE
            in r21, EEDR
            sei
            up: sbic PIND, 2
            rjmp up
            rcall count
            out EEDR, r21
            sts UDR0, r21
            sbi EECR, EEMPE
            sbi EECR, EEPE
            down: sbis PIND, 2
            rjmp down
            rjmp up
            count: ldi ZL, low(2 * table)
            ldi ZH, high(2 * table)
            lpm r0, Z
            add r21, r0
            add r21, r20
            ret
            table: .db 1, 2
            """;

    private static final List<String> STEPS = List.of(
            "{wait: 3ms}",
            "{wait: 5000 cycles}",
            "{tap: b, hold: 2ms, gap: 5ms}",
            "{press: b}",
            "{release: b}",
            "{poke: {r21: 7}}",
            "{poke: {flash: {table: [9, 9]}}}",
            "{set: {PD2: low}}",
            "{reset: power}",
            "{call: count}",
            "{expect: {r20: {min: 1}}, within: 9ms}",
            "{expect: {PD2: high}, throughout: 1ms}");

    /** It cannot hold, and so its message tells the state. */
    private static final String LAST =
            "{expect: {cycles: 1, r20: {min: 256}, r21: {min: 256}, serial: never, eeprom: {0: {min: 256}}}}";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void eachTestEndsAsItDoesAlone(int seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("""
                board:
                  mcu: atmega328p
                  clock: 1MHz
                  start: random
                  parts: {b: {type: button, pin: PD2, pull: up, bounce: 1ms}}
                tests:
                """);
        List<String> steps = new ArrayList<>();
        for (int test = 0; test < 25; test++) {
            steps = new ArrayList<>(steps.subList(0, Math.min(steps.size(), random.nextInt(8))));
            while (steps.size() < 5) {
                steps.add(STEPS.get(random.nextInt(STEPS.size())));
            }
            String extra = List.of("", "", "", "check: true, ", "seeds: [3], ").get(random.nextInt(5));
            String last = seed % 2 == 0 || test % 8 == 7 ? LAST : "{expect: {halted: false}}";
            text.append("- {name: t%d, %ssteps: [%s, %s]}\n".formatted(test, extra, String.join(", ", steps), last));
        }
        Suite suite = Suite.read(Files.writeString(folder.resolve("suite.yaml"), text), new PartTypes());
        Program program = suite.load(Files.writeString(folder.resolve("main.asm"), PROGRAM), new ProgramLoader());

        List<TestResult> together = suite.run(program, "").tests();

        assertThat(together).anyMatch(result -> result.message().contains("step 6 failed"));
        for (TestResult result : together) {
            assertThat(suite.only(result.name()).run(program, "").tests()).containsExactly(result);
        }
    }

    @Test
    void laterRunsNeitherBuildAMachineNorRepeatTheOpening() throws IOException {
        Target target = new Setup(new PartTypes())
                .load(Files.writeString(folder.resolve("main.asm"), PROGRAM), new ProgramLoader());
        SharedStart start = new SharedStart();
        List<Machine> built = new ArrayList<>();
        List<Integer> skipped = new ArrayList<>();

        for (int third : List.of(1, 2, 3, 4)) {
            List<Node> steps = Yaml.parse(
                            "steps", "[{wait: 1ms}, {wait: 2ms}, {wait: %dms}, {wait: 1ms}]".formatted(third))
                    .items();
            Script script = start.powerOn(() -> {
                built.add(new Machine(target.board(), target.program().firmware(), 0));
                return new Script(built.get(built.size() - 1), Typing.HOLD, Typing.GAP);
            });
            assertThat(script.cycles()).isZero();
            List<Runnable> actions = steps.stream().map(script::bind).toList();
            int step = start.skipOpening(script, steps);
            skipped.add(step);
            while (step < actions.size()) {
                actions.get(step++).run();
                start.passed(step, script);
            }
            assertThat(script.driver().time()).isEqualTo((4 + third) * Time.MILLISECOND);
        }

        assertThat(built).hasSize(2);
        assertThat(skipped).containsExactly(0, 0, 2, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{send: [1, a]} | {send:  [1, a]} | true",
                "{send: [1]} | {send: ['1']} | false",
                "{send: [1]} | {send: 1} | false",
                "{send: [1]} | {send: [1, 1]} | false",
                "{poke: {r1: 1}} | {poke: {r2: 1}} | false",
                "{poke: {X: 1, XL: 2}} | {poke: {XL: 2, X: 1}} | false"
            })
    void stepsAreTheSameOnlyIfTheyAreWrittenAlike(String one, String other, boolean same) {
        assertThat(Yaml.parse("here", one).saysTheSameAs(Yaml.parse("there", other)))
                .isEqualTo(same);
    }
}
