package avrlab.engines;

import static org.assertj.core.api.Assertions.assertThat;

import avrlab.cpu.chip.Chip;
import avrlab.cpu.chip.Chips;
import avrlab.cpu.translate.Translations;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Once ACI is set, the edges of a comparator that nobody listens to set no events. AIN0 is PD6. */
class SpentComparatorTest {
    private static final Chip CHIP = Chips.get("atmega328p");
    private static final int LOG = 0x100;

    /** In r20 to r22: toggling, ACI, and rising edges. */
    private static final List<String> ACTIONS = List.of(
            "sbi PIND, 6",
            "out PIND, r19",
            "out PIND, r19",
            "out PIND, r19\nout ACSR, r21",
            "out PIND, r19\nnop\nout ACSR, r21",
            "nop",
            "out ACSR, r20",
            "out ACSR, r22",
            "in r16, ACSR\ncbr r16, 1 << ACIE\nst X+, r16",
            "out PIND, r19\nin r16, ACSR\ncbr r16, 1 << ACIE\nst X+, r16");

    @Test
    void theFlagsAreThoseOfAComparatorWhoseEveryEdgeIsHeard() {
        for (int seed = 0; seed < 30; seed++) {
            assertThat(log(seed, "0")).as("seed %d", seed).isEqualTo(log(seed, "1 << ACIE"));
        }
    }

    /** With the I flag off, the enable bit changes nothing but that each edge gets its event. */
    private static byte[] log(int seed, String enabled) {
        StringBuilder source = new StringBuilder("""
                ldi r16, 0xC0
                out DDRD, r16
                ldi r19, 0x40
                ldi r20, %s
                ldi r21, 1 << ACI | %<s
                ldi r22, 3 | %<s
                out ACSR, r20
                ldi XL, low(%d)
                ldi XH, high(%<d)
                """.formatted(enabled, LOG));
        new Random(seed).ints(1500, 0, ACTIONS.size()).forEach(i -> source.append(ACTIONS.get(i) + "\n"));
        Witness witness = Witness.withKeypad(CHIP, Witness.assemble(CHIP, source + "end: rjmp end\n"), 0);
        witness.core.run(10_000);
        return Arrays.copyOfRange(witness.core.bus.data, LOG, LOG + 500);
    }

    @Test
    void aLoopThatTogglesItsPinIsSkipped() {
        Witness witness = Witness.withKeypad(
                CHIP, Witness.assemble(CHIP, "sbi DDRD, 6\nloop: sbi PORTD, 6\ncbi PORTD, 6\nrjmp loop\n"), 0);
        Translations translations =
                new Translations(CHIP, witness.machine.firmware().flash(), 1000);
        translations.attachTo(witness.core);

        witness.core.run(600_006);

        assertThat(witness.core.bus.register("ACSR").peek()).isEqualTo(0x30);
        witness.core.run(600_008);
        assertThat(witness.core.bus.register("ACSR").peek()).isEqualTo(0x10);
        assertThat(translations.repeatedCycles()).isGreaterThan(500_000);
    }
}
