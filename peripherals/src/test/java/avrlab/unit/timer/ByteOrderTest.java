package avrlab.unit.timer;

import static org.assertj.core.api.Assertions.assertThat;

import avrlab.unit.Rig;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ByteOrderTest {
    private final Rig rig = new Rig("atmega328p").pass(1000);

    private List<String> slips() {
        return rig.mcu.units(Timer.class).stream()
                .flatMap(timer -> timer.byteSlips().stream())
                .map(slip -> "%s %s %04X for %04X".formatted(slip.kind(), slip.register(), slip.got(), slip.meant()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"64, 1", "65, 0"})
    void aHighByteThatFollowsItsLowByteClosely(int cyclesBetween, int count) {
        rig.write("OCR1AL", 0x34).pass(cyclesBetween).write("OCR1AH", 0x12);

        assertThat(slips()).hasSize(count).allMatch("LOW_WRITTEN_FIRST OCR1A 0034 for 1234"::equals);
    }

    @Test
    void aLowByteAloneTakesTheHighByteOfAnotherRegister() {
        rig.writeWord("OCR1B", 0x5678).write("OCR1AL", 0x34);

        assertThat(slips()).containsExactly("LOW_WRITTEN_ALONE OCR1A 5634 for 0034");
    }

    @Test
    void theWrongOrderDoesNoHarmWhileTempHoldsTheRightByte() {
        rig.writeWord("OCR1B", 0x5678).write("OCR1AL", 0x34).write("OCR1AH", 0x56);
        assertThat(slips()).isEmpty();

        rig.writeWord("TCNT1", 0x0100).write("OCR1AL", 1);
        assertThat(slips()).containsExactly("LOW_WRITTEN_ALONE OCR1A 0101 for 0001");
    }

    /** The low byte is read at word 100. A high read shortly above it belongs to the loop's next round. */
    @ParameterizedTest
    @CsvSource({"101, 0", "91, 0", "92, 1", "100, 1"})
    void aHighReadIsPairedOnlyWithALowReadThatLeadsToIt(int highAt, int count) {
        rig.writeWord("TCNT1", 0x12FF).write("TCCR1B", 1).core.pc = 100;
        rig.read("TCNT1L");
        rig.pass(6).core.pc = highAt;
        rig.read("TCNT1H");

        assertThat(slips()).hasSize(count).allMatch("HIGH_READ_FIRST TCNT1 1205 for 1305"::equals);
    }
}
