package avrlab.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import avrlab.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of expectation holds for what it should, and fails for what is just beside that. */
class ExpectationsTest {
    /** It fills SRAM, sends "Hi", gets one warning and one hint, and then blinks at 1 kHz. */
    private static final String PROGRAM = """
            .dseg
            .byte 2
            table: .byte 4
            after: .byte 1
            .cseg
            ldi r16, 1 << TXEN0
            sts UCSR0B, r16
            ldi r16, 'H'
            sts UDR0, r16
            ldi r16, 'i'
            sts UDR0, r16
            lds r16, 0x2000
            ldi r16, PORTC
            ldi r16, 30
            sts table + 1, r16
            ldi r16, 10
            sts table + 2, r16
            ldi r16, 20
            sts table + 3, r16
            ldi r16, 0xEE
            sts RAMEND, r16
            sts table, r16
            sts table, r1
            sbi DDRB, 0
            blink: sbi PINB, 0
            ldi r16, 165
            wait: dec r16
            brne wait
            nop
            rjmp blink
            """;

    @TempDir
    private Path folder;

    private Bench bench() throws IOException {
        return Bench.builder()
                .mcu("atmega328p")
                .set("clock", "1MHz")
                .set("led", "{type: leds, pins: PB0}")
                .set("pad", "{type: keypad, rows: PD4-7, columns: PC0-3}")
                .set("lcd", "{type: hd44780, rs: PB1, e: GND, data: PB2-5}")
                .load(Files.writeString(folder.resolve("main.asm"), PROGRAM));
    }

    @Test
    void aFailureNamesOnlyWhatDiffers() throws IOException {
        Bench bench = bench().waitFor("1ms");

        assertThatThrownBy(() -> bench.step("{expect: {DDRB: 0b11, r1: 0, serial: Hi}}"))
                .hasMessageContaining("(0b00000001)")
                .hasMessageNotContaining("r1: expected");
        assertThatThrownBy(() -> bench.step("{expect: {r1: 0}, withn: 1s}")).hasMessageContaining("has no key withn");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            serial: {contains: [H, i]}                    -> serial: {contains: [H, o]}
            serial: {0: Hi}                               -> serial: {0: Ho}
            lcd: {matches: '^$'}                          -> lcd: {contains: H}
            PB0: {duty: 50, edges: 20}                    -> PB0: {duty: 51}
            PB1: {duty: 1, edges: 0}                      -> PB1: {duty: 0}
            PB6: {duty: 0}                                -> PB6: {duty: 1}
            warnings: [bad-address]                       -> warnings: none
            warnings: {contains: bad-address}             -> warnings: {contains: stack}
            warnings: 1                                   -> warnings: 2
            warnings: {max: 1}                            -> warnings: {min: 2}
            hints: {not: []}                              -> hints: none
            pad: {pressed: []}                            -> pad: {pressed: [1]}
            led: {value: {max: 1}}                        -> led: {value: 2}
            led: {frequency: 1000.9Hz}                    -> led: {frequency: 1001.1Hz}
            memory: {table+1: {word: 0x0A1E}}             -> memory: {table+1: {word: 0x0A1F}}
            memory: {table+1: [30]}                       -> memory: {table+1: [31]}
            memory: {table+1: {mask: 0x0F, is: 14}}       -> memory: {table+1: {mask: 0x0F, is: 15}}
            sram: {contains: [10, 20], below: 0x106}      -> sram: {contains: [10, 20], below: 0x105}
            """)
    void oneHoldsAndItsNeighbourFails(String holds, String fails) throws IOException {
        Bench bench = bench().waitFor("1ms").step("{expect: {" + holds + "}, over: 10ms}");

        assertThatThrownBy(() -> bench.step("{expect: {" + fails + "}, over: 10ms}"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("expected");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            memory: {table: {word: [0x1E00, 0x140A]}} -> 21
            memory: {0x8FF: 0xEE}                     -> 24
            sram: {contains: [0, 0xEE]}               -> 24
            sram: {contains: [30, 10, 20]}            -> 21
            sram: {contains: [0xEE, 30, 10]}          -> 26
            cycles: {min: 10}                         -> 11
            UCSR0B: 8                                 -> 3
            DDRB: 1                                   -> 30
            """)
    void aWaitEndsWithTheWriteThatMakesItHold(String wanted, long cycle) throws IOException {
        Bench bench = bench().step("{expect: {" + wanted + "}, within: 1ms}");

        assertThat(bench.cycles()).isEqualTo(cycle);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            [10, 20, 30]      -> the nearest is [30, 10, 20] at 0x0103 (table+1)
            [0, 31, 10, 20]   -> the nearest is [0, 30, 10, 20] at 0x0102 (table)
            {word: [0x0A1F]}  -> the nearest is {word: [2590]} at 0x0103 (table+1)
            [20, 1]           -> the nearest is [20, 0] at 0x0105 (table+3)
            """)
    void aSearchThatFailsShowsTheNearestBytes(String wanted, String account) throws IOException {
        Bench bench = bench().waitFor("1ms");

        assertThatThrownBy(() -> bench.step("{expect: {sram: {contains: " + wanted + "}}}"))
                .hasMessageContaining(account);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            r16: {min: 1, mx: 2}                      -> has no key mx
            program: {allow: [clr]}                   -> forbid is missing
            program: {forbid: [mull]}                 -> did you mean mul?
            r16: {is: 5}                              -> mask is missing
            led: {value: {mask: 0, is: 0}}            -> chooses no bits
            pad: {pressed: {min: 1}}                  -> does not apply to a list
            pad: {frequency: 1Hz}                     -> is no signal
            memory: {table: {word: 1, long: 2}}       -> has no key long
            sram: {contains: [1, 2, 3], below: 0x102} -> give 1 to 2
            """)
    void whatCouldNeverBeTestedIsRefused(String wanted, String message) throws IOException {
        Bench bench = bench();

        assertThatThrownBy(() -> bench.step("{expect: {" + wanted + "}, over: 1ms}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
