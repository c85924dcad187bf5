package avrlab.engines;

import static org.assertj.core.api.Assertions.assertThat;

import avrlab.cpu.chip.Chip;
import avrlab.cpu.chip.Chips;
import avrlab.cpu.firmware.DebugInfo;
import avrlab.cpu.firmware.Firmware;
import avrlab.cpu.isa.Opcode;
import avrlab.cpu.translate.Translations;
import avrlab.diagnosis.ProgramHints;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The translator against the interpreter. */
class EnginesTest {
    @ParameterizedTest
    @FieldSource("avrlab.cpu.chip.Chips#IDS")
    void randomProgramsWithTimersInterruptsAndInputsAgreeAtEveryStop(String id) {
        Chip chip = Chips.get(id);
        int regions = 0;
        for (long seed : Witness.seeds(chip)) {
            regions += compare(chip, Witness.assemble(chip, RandomSource.of(chip, seed)), seed)
                    .regions();
        }
        assertThat(regions).isGreaterThan(3 * Witness.SEEDS);
    }

    @ParameterizedTest
    @FieldSource("avrlab.cpu.chip.Chips#IDS")
    void randomFlashContentsAgreeAndCrashNeitherEngine(String id) {
        Chip chip = Chips.get(id);
        int regions = 0;
        for (long seed : Witness.seeds(chip)) {
            regions += compare(chip, noise(chip, new Random(seed)), seed).regions();
        }
        assertThat(regions).isPositive();
    }

    @ParameterizedTest
    @FieldSource("avrlab.cpu.chip.Chips#IDS")
    void theSlowChecksFindTheSameUnderBoth(String id) {
        Chip chip = Chips.get(id);
        for (long seed : Witness.seeds(chip)) {
            // With most registers written, translated code gets to run, and doubt still comes in from memory.
            StringBuilder clearing = new StringBuilder("start:\n");
            for (int register = (int) (seed % 3); register < 32; register++) {
                clearing.append("clr r").append(register).append('\n');
            }
            String source = RandomSource.of(chip, seed).replace("start:\n", clearing);
            Firmware firmware = Witness.assemble(chip, source.replace("main:\n", "main: rcall tidy\n") + tidy(seed));
            Supplier<Witness> machines = () -> {
                Witness witness = Witness.withButtons(chip, firmware, seed);
                ProgramHints.watch(witness.machine, true);
                return witness;
            };
            compare(machines, seed, 100, 5000);
        }
    }

    /** A routine that gives most registers a value again. */
    private static String tidy(long seed) {
        StringBuilder text = new StringBuilder("tidy: push r16\nldi r16, 0x80\nout SREG, r16\n");
        for (int register = (int) (seed % 2); register < 32; register++) {
            text.append("mov r").append(register).append(", r16\n");
        }
        return text + "pop r16\nldi r16, 3\nret\n";
    }

    @Test
    void loopsThatComeBackToTheSameStateAgreeAndAreSkipped() {
        long skipped = 0;
        for (String id : Chips.IDS) {
            Chip chip = Chips.get(id);
            for (long seed : Witness.seeds(chip)) {
                Firmware firmware = Witness.assemble(chip, RandomScan.of(chip, seed));
                skipped += compare(() -> Witness.withKeypad(chip, firmware, seed), seed, 40, 40_000)
                        .repeatedCycles();
            }
        }
        assertThat(skipped).isGreaterThan(10_000L * Witness.SEEDS * Chips.IDS.size());
    }

    /** A tick comes every 8,000 cycles. */
    @Test
    void aKeypadScanIsSkippedBetweenTheTicksOfATimer() {
        Chip chip = Chips.get("atmega328p");
        Firmware firmware = Witness.assemble(chip, """
                rjmp start
                .org OC0Aaddr
                in r3, SREG
                inc r2
                out SREG, r3
                reti
                start: ldi r16, 0xF0
                out DDRB, r16
                ldi r16, 124
                out OCR0A, r16
                ldi r16, 1 << WGM01
                out TCCR0A, r16
                ldi r16, 3
                out TCCR0B, r16
                ldi r16, 1 << OCIE0A
                sts TIMSK0, r16
                sei
                scan: ldi r17, 0b11101111
                column: out PORTB, r17
                nop
                in r18, PINB
                sec
                rol r17
                brcs column
                rjmp scan
                """);
        Witness slow = Witness.withKeypad(chip, firmware, 0);
        Witness fast = Witness.withKeypad(chip, firmware, 0);
        Translations translations = new Translations(chip, firmware.flash(), Translations.USUAL_TRACE);
        translations.attachTo(fast.core);

        for (int stop = 1; stop <= 4; stop++) {
            assertThat(fast.runTo(500_000L * stop, 5, stop == 2)).isEqualTo(slow.runTo(500_000L * stop, 5, stop == 2));
        }
        assertThat(translations.repeatedCycles()).isGreaterThan(1_600_000);
    }

    /** Traps for loop skipping that random programs seldom fall into. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                // The first read after the write is stale, so the round that follows it differs.
                "sbi DDRB, 1 / main: cbi PORTB, 1 / inc r2 / sbi PORTB, 1 / l: sbis PINB, 1 / rjmp l / rjmp main",
                // Only the first round leaves the old r20 on the stack.
                "main: ldi r24, 9 / inc r20 / l: push r20 / pop r20 / ldi r20, 7 / dec r24 / brne l"
                        + " / ldi r25, 30 / rest: dec r25 / brne rest / rjmp main"
            })
    void aLoopWhoseFirstRoundDiffersAgrees(String source) {
        Chip chip = Chips.get("atmega328p");
        Firmware firmware = Witness.assemble(chip, source.replace(" / ", "\n"));

        assertThat(compare(chip, firmware, 1).regions()).isPositive();
    }

    /** Words that would soon end the run, or send it into erased flash, are drawn again. */
    private static Firmware noise(Chip chip, Random random) {
        byte[] flash = new byte[2048];
        for (int at = 0; at < flash.length; ) {
            int word = at == flash.length - 2 ? 0xCC00 : random.nextInt(0x10000);
            Opcode opcode = Opcode.of(word);
            boolean far =
                    opcode.transfersControl() && !opcode.mnemonic().matches("br.*|sb.*|cpse") && at < flash.length - 2;
            if (opcode != Opcode.UNKNOWN && chip.has(opcode.feature()) && (!far || random.nextInt(200) == 0)) {
                flash[at++] = (byte) word;
                flash[at++] = (byte) (word >> 8);
            }
        }
        return new Firmware(flash, new byte[0], Optional.empty(), DebugInfo.NONE, List.of());
    }

    private static Translations compare(Chip chip, Firmware firmware, long seed) {
        return compare(() -> Witness.withButtons(chip, firmware, seed), seed, 150, 5000);
    }

    private static Translations compare(Supplier<Witness> machines, long seed, int stops, int longest) {
        Random random = new Random(seed);
        Witness slow = machines.get();
        Witness fast = machines.get();
        Translations translations =
                new Translations(fast.core.chip, fast.machine.firmware().flash(), 20 << random.nextInt(8));
        translations.attachTo(fast.core);

        for (int stop = 0; stop < stops; stop++) {
            long limit = slow.core.scheduler.now + 1 + random.nextInt(random.nextBoolean() ? longest : 100);
            int key = random.nextInt(slow.machine.panel().keys().size());
            boolean pressed = random.nextBoolean();
            assertThat(fast.runTo(limit, key, pressed))
                    .as("seed %d, cycle %d", seed, limit)
                    .isEqualTo(slow.runTo(limit, key, pressed));
        }
        return translations;
    }
}
