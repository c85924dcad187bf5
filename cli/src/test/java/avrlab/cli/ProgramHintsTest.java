package avrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The other forms of the mistakes that {@code avrlab explain} shows, and the idioms that look like them. */
class ProgramHintsTest {
    private static final String DATA = " | end: rjmp end | table: .db 1, 2, 3, 4 | work: ret"
            + " | .dseg | count: .byte 2 | .eseg | .db 0 | saved: .db 7";
    private static final String TIMER = "rjmp start | .org OVF1addr | ldi r24, 5 | sts 0x200, r24 | reti"
            + " | start: ldi r16, 2 | sts TCCR1B, r16 | ldi r16, 1 | sts TIMSK1, r16 | sei | ";

    private Workspace files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new Workspace(folder);
    }

    private JsonNode run(String file, String source, Object... options) {
        Path path = files.write(file, source);
        Cli result = Cli.avrlab(Stream.concat(Stream.of("run", path, "--json"), Stream.of(options))
                .toArray());
        assertThat(result.out()).as(result.err()).isNotEmpty();
        return result.json();
    }

    private void assertHint(String code, String words, JsonNode state) {
        JsonNode hints = state.get("hints");
        assertThat(hints.findValuesAsText("code")).as("%s", hints).isEqualTo(code == null ? List.of() : List.of(code));
        assertThat(hints.toString()).contains(words == null ? "" : words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            word-address ¦ low(2 * table) ¦ ldi ZH, high(table) | ldi ZL, low(table) | rcall get | rjmp end | get: lpm r16, Z+ | ret
            word-address ¦ low(2 * table) ¦ .macro point | ldi ZL, low(@0) | ldi ZH, high(@0) | .endm | point table | lpm
            word-address ¦ low(2 * table) ¦ ldi ZL, low(table + 1) | clr ZH | adiw ZL, 1 | lpm
            word-address ¦ high(2 * far) ¦ ldi ZL, low(2 * far) | ldi ZH, high(far) | lpm | rjmp end | .org 0x180 | far: .dw 1
            word-address ¦ takes a word address ¦ ldi ZL, low(2 * work) | ldi ZH, high(2 * work) | icall
            word-address ¦ doubles the address ¦ ldi XL, low(count << 1) | ldi XH, high(count << 1) | ld r16, X
            ¦ ¦ ldi ZL, low(table) | ldi ZH, high(table) | lsl ZL | rol ZH | lpm
            ¦ ¦ ldi ZL, low(work) | ldi ZH, high(work) | icall
            wrong-memory ¦ table is in flash ¦ lds r16, table
            wrong-memory ¦ .dseg with .byte ¦ clr r16 | sts table, r16
            wrong-memory ¦ count is in SRAM ¦ ldi ZL, low(count) | ldi ZH, high(count) | lpm
            wrong-memory ¦ saved is in the EEPROM ¦ lds r16, saved
            ¦ ¦ ldi r16, low(saved) | out EEARL, r16
            io-address ¦ write in r16, PINB ¦ lds r16, PINB
            io-address ¦ LIGHTS is an I/O address ¦ .equ LIGHTS = PORTD | clr r16 | sts LIGHTS, r16
            io-address ¦ PORTD + 0x20 ¦ ldi ZL, low(PORTD) | clr ZH | st Z, ZH
            ¦ ¦ clr r16 | sts PORTD + 0x20, r16 | sts TCCR1A, r16
            address-as-value ¦ with in first ¦ clr r16 | cpi r16, PINB
            address-as-value ¦ write ldi r16, 10 ¦ lds r16, 10
            ¦ ¦ ldi ZL, PORTD | clr ZH | std Z + 0x20, ZH
            bit-for-mask ¦ (1 << CS01) ¦ ldi r16, CS01 | out TCCR0B, r16
            bit-for-mask ¦ (1 << CS01) ¦ ldi r16, (1 < CS01) | out TCCR0B, r16
            bit-for-mask ¦ (1 << PB2) ¦ in r16, PINB | andi r16, PB2
            bit-for-mask ¦ (1 << 2) ¦ clr r16 | sbr r16, 2 | sbrc r16, 2 | nop
            bit-for-mask ¦ write sbi DDRB, PB1 ¦ sbi DDRB, (1 << PB1)
            ¦ ¦ clr r16 | sbr r16, 2 | sbr r16, 4 | sbrc r16, 2 | nop | sbrc r16, 1 | nop
            ¦ ¦ ldi r16, PB2 | rcall work | ldi r16, 2 << CS00 | out TCCR0B, r16
            pop-order ¦ gives r17 ¦ push r17 | push r18 | brcs done | nop | done: pop r17 | pop r18
            ¦ ¦ push r16 | push r17 | pop r16 | pop r17
            ¦ ¦ push r16 | nop | pop r17
            not-an-output ¦ PD2 was never an output ¦ sbi PORTD, 2 | cbi PORTD, 2
            ¦ ¦ sbi PORTB, 5 | sbi DDRB, 5 | sbi PORTD, 2
            port-for-pin ¦ read PIND ¦ in r16, PORTD | andi r16, 4
            ¦ ¦ sbi DDRB, 5 | sbic PORTB, 5 | nop | in r16, PORTB | ori r16, 0x20 | out PORTB, r16
            ¦ ¦ sbi DDRB, 5 | sbi PINB, 5 | ldi r16, 0x20 | out PINB, r16
            early-read ¦ PD0 ¦ sbi DDRD, 0 | sbi PORTD, 0 | cbi PORTD, 0 | in r16, PIND
            ¦ ¦ sbi DDRD, 0 | sbi PORTD, 0 | cbi PORTD, 0 | in r16, PIND | andi r16, 2
            """)
    void inAssembly(String code, String words, String source) {
        assertHint(code, words, run("main.asm", "nop | " + source + DATA, "--mcu", "atmega328p", "--for", "20cycles"));
    }

    @Tag("outside")
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            bit-for-mask ¦ (1 << UDRE0) ¦ while (!(UCSR0A & UDRE0)) {}
            bit-for-mask ¦ (1 << CS12) ¦ TCCR1B = (1 << WGM12)|CS12;
            bit-for-mask ¦ (1 << PB5) ¦ PORTB &= ~PB5;
            ¦ ¦ TCCR1B = _BV(CS10)|(1 << CS12); DDRB = 1 << (PB0 + 1);
            wrong-memory ¦ plain is in SRAM ¦ GPIOR0 = pgm_read_byte(&plain[GPIOR1]);
            ¦ ¦ GPIOR0 = pgm_read_byte(&kept[GPIOR1]) + plain[GPIOR2];
            port-for-pin ¦ read PINB ¦ DDRB = 0x20; while (PORTB & 0x80) {}
            not-an-output ¦ DDRB ¦ for (;;) PORTB ^= 0x20;
            """)
    void inC(String code, String words, String statement) {
        String source = "#include <avr/pgmspace.h> | const char kept[] PROGMEM = \"abc\"; | char plain[] = \"abc\";"
                + " | int main(void) { | " + statement + " | for (;;) {} | }";

        assertHint(code, words, run("main.c", source, "--mcu", "atmega328p", "--for", "1ms"));
    }

    @ParameterizedTest
    @CsvSource({"not-an-output, sbi PORTB; 7 | in r16; PINB | sbi PORTB; 5", ", ser r16 | out PORTB; r16 | sbi DDRD; 0"
    })
    void anLedBesideAButtonIsFoundButNotAPortWithAllItsPullUpsOn(String code, String source) {
        assertHint(code, "", run("main.asm", source.replace(';', ',') + " | end: rjmp end", "--board", "uconn"));
    }

    @Test
    void theBusyFlagIsNotInPort() {
        String source = "ser r16 | out DDRA, r16 | out PORTA, r16 | clr r16 | out DDRA, r16"
                + " | poll: in r16, PORTA | sbrc r16, 7 | rjmp poll";

        assertHint("port-for-pin", "read PINA", run("main.asm", source, "--board", "mazidi", "--for", "1ms"));
    }

    @Test
    void anInterruptPinMayHaveItsPullUpBesideAnLed() {
        String source = "sbi PORTD, 2 | ldi r16, 1 << INT0 | out GICR, r16 | end: rjmp end";

        assertThat(run("main.asm", source, "--board", "mazidi").get("hints").findValuesAsText("code"))
                .doesNotContain("not-an-output");
    }

    @Test
    void anyWriteToPinIsAMistakeOnAChipThatCannotToggle() {
        JsonNode state = run("main.asm", "sbi DDRD, 0 | sbi PIND, 0 | end: rjmp end", "--mcu", "atmega32");

        assertHint("pin-for-port", "can only be read", state);
    }

    @ParameterizedTest
    @CsvSource({"0xFF, PINC, all of the keypad's lines are outputs", "0xF0, PINA, never read PINC"})
    void aScanThatCanSeeNoKeyIsToldWhy(String direction, String read, String words) {
        String source = "ldi r16, " + direction + " | out DDRC, r16 | ldi r16, 0xEF | out PORTC, r16"
                + " | scan: nop | in r17, " + read + " | rjmp scan";

        JsonNode state = run("main.asm", source, "--board", "mazidi", "--step", "wait: 1ms", "--step", "tap: 5");

        assertHint("blind-scan", words, state);
    }

    @Test
    void theFloatingReadsOfAScanAreOneWarningThatASuiteStillSees() {
        String read = " | nop | in r17, PINC | andi r17, 15 | out PORTD, r17";
        String source = "ldi r16, 0xF0 | out DDRC, r16" + read + read + " | end: rjmp end";

        JsonNode warnings = run("main.asm", source, "--board", "mazidi").get("warnings");

        assertThat(warnings).hasSize(1);
        assertThat(warnings.get(0).get("count").asInt()).isEqualTo(2);
        assertThat(warnings.get(0).get("message").asText()).contains("keypad scan", "PC0, PC1, PC2, PC3");
        assertThat(new Lab(files)
                        .outcome(
                                ".include \"m32def.inc\" | " + source,
                                "{wait: 1ms}, {expect: {warnings: [floating-input]}}"))
                .startsWith("passed");
    }

    @Test
    void aDelayLoopDoesNotUseUpTheBudget() {
        String source = "ldi r24, 0 | ldi r25, 0 | wait: sbiw r24, 1 | brne wait | cpi r20, 1 | end: brne end";

        assertHint("uninitialised", "r20", run("main.asm", source, "--for", "50ms"));
    }

    @Test
    void norDoesOneThatCallsAnother() {
        String source = "ldi r17, 0 | outer: rcall wait | dec r17 | brne outer | cpi r20, 1 | end: brne end | rjmp end"
                + " | wait: ldi r18, 200 | middle: ldi r19, 3 | inner: dec r19 | brne inner | dec r18 | brne middle | ret";

        assertHint("uninitialised", "r20", run("main.asm", source, "--for", "100ms"));
    }

    @Test
    void aHandlerIsWatchedAfterTheFirstBudgetIsSpent() {
        String source = TIMER + "again: ldi r24, 200 | count: inc r0 | dec r24 | brne count | rjmp again";

        assertHint("handler-clobbers", "r24", run("main.asm", source, "--for", "200ms"));
    }

    @Test
    void withCheckTheyAreWarningsAndNotHintsAsWell() {
        JsonNode state = run("main.asm", "cpi r20, 1 | end: brne end", "--for", "1ms", "--check");

        assertThat(state.get("warnings").findValuesAsText("code")).containsExactly("uninitialised");
        assertThat(state.get("hints")).isEmpty();
    }

    @Test
    void aFailedTestTellsOfThemAndAnExpectationSeesThem() {
        Lab lab = new Lab(files);
        String source = "lds r16, table | cpi r16, 1 | breq end" + DATA;

        assertThat(lab.outcome(source, "{wait: 1ms}, {expect: {r17: 1}}"))
                .startsWith("failed")
                .contains("wrong-memory: main.asm:1")
                .doesNotContain("uninitialised");
        assertThat(lab.outcome(source, "{wait: 1ms}, {expect: {hints: [wrong-memory], warnings: none}}"))
                .startsWith("passed");
    }
}
