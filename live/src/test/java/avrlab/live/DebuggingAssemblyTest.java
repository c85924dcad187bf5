package avrlab.live;

import static avrlab.live.Tab.stack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import avrlab.error.InputException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebuggingAssemblyTest {
    private static final String PROGRAM = """
            .def count = r20
            .equ LIMIT = 200
            .dseg
            total: .byte 2
            buffer: .byte 3
            .cseg
                jmp start
            .org OVF0addr
                jmp tick
            start: ser r16
                out DDRC, r16
                ldi r16, 3
                out TCCR0B, r16
            round: rcall work
                inc count
                out PORTC, count
                sts total, count
                cpi count, LIMIT
                brne round
                ldi r16, 1
                sts TIMSK0, r16
                sei
                sts 0x3000, r16
            idle: rcall wait
                rjmp idle
            work: rcall wait
                ret
            wait: ldi r24, 100
            spin: dec r24
                brne spin
                ret
            tick: nop
                reti
            digits: .db "0123"
            """;

    @TempDir
    Path folder;

    private Tab tab;

    @BeforeEach
    void startPaused() throws Exception {
        tab = new Tab(Files.writeString(folder.resolve("main.asm"), PROGRAM));
        tab.command("pause");
        assertThat(tab.stop("restart").get("cycles").asLong()).isZero();
    }

    @AfterEach
    void close() {
        tab.close();
    }

    private static String line(int number) {
        return "'line': {'file': 'main.asm', 'line': " + number + "}";
    }

    @Test
    void aDelayLoopShowsItsCallersAndIsLeftByStepOut() throws Exception {
        assertThat(stack(tab.stop("until", line(30)))).isEqualTo("wait:30 < work:26 < round:14");
        assertThat(stack(tab.stop("out"))).isEqualTo("work:27 < round:14");
        assertThat(stack(tab.stop("out"))).isEqualTo("round:15");
        assertThatThrownBy(() -> tab.command("out")).hasMessageContaining("in no subroutine");
    }

    @Test
    void aHandlerIsAFrameAboveWhatItInterrupted() throws Exception {
        assertThat(stack(tab.stop("until", line(33)))).isEqualTo("tick:33 (TIMER0_OVF) < idle:24");
        assertThat(stack(tab.stop("until", line(33)))).matches("tick:33 \\(TIMER0_OVF\\) < wait:\\d+ < idle:24");
        assertThat(stack(tab.stop("out"))).matches("wait:\\d+ < idle:24");
    }

    @Test
    void aPauseLastsThroughAnEditAndTheChoiceToStartPausedThroughAResume() throws Exception {
        int generation = tab.stop("step").get("generation").asInt();
        Files.writeString(folder.resolve("main.asm"), PROGRAM + "nop\n");
        JsonNode loaded = tab.until(state -> state.get("generation").asInt() > generation);
        assertThat(loaded.get("reason").asText()).isEqualTo("start");

        tab.command("resume");
        tab.command("restart");
        tab.until(state -> state.get("generation").asInt() > generation + 1
                && state.get("cycles").asLong() > 0);
        tab.command("option", "'name': 'startPaused', 'on': true");
        assertThat(tab.stop("restart").get("cycles").asLong()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            count # 1
            total + 0x100 # 257
            total[1] # 0
            buffer # {0, 0, 0}
            &buffer # 0x0202
            *0x200 # 1
            *(uint16_t *) $200 == total # true
            digits[2] - 48 # 2
            r25:r20 # 1
            (int8_t) DDRC # -1
            PORTC.0 && !PORTC.1 # true
            TCCR0B.CS01 # 1
            TCCR0B & (1 << CS01) # 2
            SREG.Z # 0
            SP == RAMEND # true
            LIMIT - 2 * 3 % 4 # 198
            7 / 2.0 # 3.5
            1 / 0 # division by zero
            buffer[3] # index 3 is outside 0 to 2
            cuont # there is no variable or register cuont; did you mean count?
            count = 1 # = would assign; compare with ==
            (count # a ) is missing; add it
            count + # the expression ends too soon; complete it
            count.8 # there is no bit 8 there; give a number from 0 to 7
            """)
    void expressionsNameRegistersLabelsAndBits(String expression, String value) throws Exception {
        tab.stop("until", line(18));
        assertThat(tab.value(expression)).isEqualTo(value);
    }

    @Test
    void aChangeIsReplayedWhenGoingBackAndSavedAsAPoke() throws Exception {
        tab.stop("until", line(15));
        tab.command("poke", "'expression': 'count', 'value': 'LIMIT - 150'");
        tab.command("poke", "'expression': 'buffer[1]', 'value': '7'");
        tab.command("poke", "'expression': 'SREG.T', 'value': '1'");
        tab.stop("until", line(18));
        tab.stop("back");
        assertThat(tab.value("count") + tab.value("buffer") + tab.value("SREG.T"))
                .isEqualTo("51{0, 7, 0}1");

        tab.command("watch", "'expression': 'count == 60', 'stop': 'true', 'on': true");
        tab.stop("resume");
        assertThat(tab.command("test", "'name': 'poked'").get("yaml").asText())
                .contains("poke: {r20: 0x32}", "poke: {memory: {\"buffer+1\": 0x07}}", "poke: {SREG: 0x42}");

        tab.stop("rewind", "'cycle': 100");
        assertThat(tab.value("count") + tab.value("buffer")).isEqualTo("0{0, 0, 0}");
        assertThat(tab.stop("step").get("recorded").asInt()).isZero();
    }

    @Test
    void aChangeThatCannotBeMadeIsRefused() throws Exception {
        tab.stop("until", line(15));
        assertThatThrownBy(() -> poke("count", "256")).hasMessageContaining("from -128 to 255");
        assertThatThrownBy(() -> poke("digits[0]", "1")).hasMessageContaining("cannot be changed");
        assertThatThrownBy(() -> poke("PC", "1")).hasMessageContaining("cannot be changed");
        assertThatThrownBy(() -> poke("TIFR0.TOV0", "1")).hasMessageContaining("only the hardware");
        assertThatThrownBy(() -> poke("PINC.1", "1")).hasMessageContaining("change PORTC");
        assertThat(tab.stop("step").get("recorded").asInt()).isZero();
    }

    @Test
    void clearingOneFlagLeavesTheOthersAndABitOfPinHoldsThePin() throws Exception {
        tab.stop("until", line(20));
        assertThat(tab.value("TIFR0")).isEqualTo("7");
        poke("TIFR0.OCF0A", "0");
        assertThat(tab.value("TIFR0")).isEqualTo("5");

        assertThat(poke("PIND.0", "0")).startsWith("PD0 is held low");
        tab.stop("until", line(22));
        assertThat(tab.value("PIND.0") + tab.value("PORTD")).isEqualTo("00");
        assertThat(poke("PIND.0", "1")).startsWith("PD0 is let go");
        tab.stop("until", line(24));
        assertThat(tab.value("PIND.0")).isEqualTo("1");
    }

    private String poke(String target, String value) throws Exception {
        return tab.command("poke", "'expression': '" + target + "', 'value': '" + value + "'")
                .get("note")
                .asText();
    }

    @Test
    void aWatchStopsAtAChangeInBothDirections() throws Exception {
        tab.command("watch", "'expression': 'total', 'stop': 'change', 'on': true");
        tab.stop("resume");
        JsonNode second = tab.stop("resume");
        assertThat(second.get("reason").asText()).isEqualTo("total changed from 1 to 2");
        assertThat(stack(second)).isEqualTo("round:18");

        tab.stop("reverse");
        JsonNode first = tab.stop("reverse");
        assertThat(first.get("reason").asText()).isEqualTo("just before total changed from 0 to 1");
        assertThat(stack(first)).isEqualTo("round:17");
        assertThatThrownBy(() -> tab.command("reverse")).hasMessageContaining("has met no breakpoint");
        assertThat(tab.stop("zero").get("cycles")).isEqualTo(first.get("cycles"));
    }

    @Test
    void aBreakpointWithAConditionStopsOnlyWhenItHoldsAlsoBackwards() throws Exception {
        assertThatThrownBy(() -> tab.command("breakpoint", line(16), "'on': true, 'condition': 'cnt > 1'"))
                .isInstanceOf(InputException.class);
        tab.command("breakpoint", line(16), "'on': true, 'condition': 'count % 50 == 0'");
        tab.stop("resume");
        tab.stop("resume");
        assertThat(tab.value("count")).isEqualTo("100");
        tab.stop("reverse");
        assertThat(tab.value("count")).isEqualTo("50");
    }

    @Test
    void theLastWriteIsFoundEvenIfItChangedNothing() throws Exception {
        tab.stop("until", line(24));
        assertThat(stack(tab.stop("written", "'expression': 'total'"))).isEqualTo("round:17");
        assertThat(stack(tab.stop("written", "'expression': 'count'"))).isEqualTo("round:15");
        assertThat(tab.value("count")).isEqualTo("199");
        assertThatThrownBy(() -> tab.command("written", "'expression': 'buffer'"))
                .hasMessageContaining("nothing has written");
        assertThat(tab.value("count")).isEqualTo("199");

        tab.stop("until", line(17));
        poke("total", "200");
        tab.stop("step");
        assertThat(tab.stop("written", "'expression': 'total'").at("/line/line").asInt())
                .isEqualTo(17);
    }

    @Test
    void aWarningStopsTheProgramJustAfterItsInstruction() throws Exception {
        tab.command("option", "'name': 'stopAtWarnings', 'on': true");
        JsonNode state = tab.stop("resume");
        while (state.get("reason").asText().startsWith("hint")) {
            state = tab.stop("resume");
        }
        assertThat(state.get("reason").asText()).isEqualTo("warning bad-address");
        assertThat(stack(state)).isEqualTo("idle:24");
        assertThat(state.at("/warnings/0/cycle")).isEqualTo(state.get("cycles"));
    }

    @Test
    void aLineCountsItsOwnCyclesAndThoseOfWhatItCallsButNotAHandlers() throws Exception {
        long cycles = tab.stop("until", line(20)).get("cycles").asLong();
        tab.command("option", "'name': 'countCycles', 'on': true");
        JsonNode shares = tab.command("shares", "'file': 'main.asm'");
        assertThat(shares.get("total").asLong()).isEqualTo(cycles);
        assertThat(shares.at("/cycles/29").asInt()).isEqualTo(200 * 100);
        int waiting = 4 + 1 + 100 + 199 + 5;
        assertThat(shares.at("/cycles/14").asInt()).isEqualTo(200 * (4 + waiting + 5));

        tab.stop("back");
        assertThat(tab.command("shares", "'file': 'main.asm'").get("total").asLong())
                .isEqualTo(cycles - 1);

        tab.stop("until", line(25));
        tab.command("zero");
        tab.stop("until", line(33));
        tab.stop("until", line(25));
        shares = tab.command("shares", "'file': 'main.asm'");
        assertThat(shares.at("/cycles/24").asInt() % waiting).isZero();
        assertThat(shares.at("/cycles/33").asInt()).isEqualTo(5);
    }

    @Test
    void aCharacterOnTheLcdLeadsToTheLineThatAskedForIt() throws Exception {
        Path source = Path.of(System.getProperty("avrlab.root"), "samples/calculator/calculator.asm");
        try (Tab calculator = new Tab(source)) {
            // The calculator ignores a key that is already down when it first looks.
            calculator.until(state -> state.get("time").asDouble() > 0.3);
            calculator.command("press", "'key': '7'");
            calculator.until("/parts/lcd/state/lines/0", "7");
            calculator.command("pause");

            JsonNode seven = calculator
                    .command("writer", "'part': 'lcd', 'row': 0, 'column': 0")
                    .get("entry");
            JsonNode caller = seven.get("stack").get(seven.get("focus").asInt());
            assertThat(seven.get("text").asText()).startsWith("Write '7'");
            assertThat(caller.get("routine").asText()).isEqualTo("show_sum");
            assertThat(Files.readAllLines(source).get(caller.at("/line/line").asInt() - 1))
                    .contains("lcd_number");
            assertThat(calculator
                            .command("writer", "'part': 'lcd', 'row': 1, 'column': 3")
                            .at("/entry/text")
                            .asText())
                    .isEqualTo("Clear display");
            assertThat(calculator.command("transfers", "'from': 0").findValuesAsText("text"))
                    .contains("Write '0' (0x30) at 0x00");

            JsonNode then =
                    calculator.stop("rewind", "'cycle': " + (seven.get("cycle").asLong() - 10));
            assertThat(then.at("/parts/lcd/state/lines/0").asText()).isBlank();
            assertThat(calculator.command("transfers", "'from': 0").toString()).doesNotContain("'7'");
        }
    }
}
