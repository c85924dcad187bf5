package avrlab.unit.timer;

import static org.assertj.core.api.Assertions.assertThat;

import avrlab.part.Drive;
import avrlab.part.Level;
import avrlab.unit.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a timer has begun and not ended, when a reset, a read or a write comes. */
class PendingWorkTest {
    private final Rig rig = new Rig("atmega328p");

    @Test
    void aResetClearsTemp() {
        rig.write("TCNT1H", 0x12).mcu.reset();

        assertThat(rig.write("TCNT1L", 0x34).readWord("TCNT1")).isEqualTo(0x34);
    }

    /** The edge is in the synchroniser after one cycle, and in the noise canceller after five. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void aResetDropsAnEdgeOnItsWayToACapture(int cycles) {
        rig.set("ICNC1", 1)
                .drive("PB0", Drive.HIGH)
                .pass(20)
                .drive("PB0", Drive.LOW)
                .pass(cycles);
        rig.drive("PB0", Drive.HIGH).mcu.reset();

        assertThat(rig.pass(20).isSet("ICF1")).isFalse();
    }

    @Test
    void aResetEndsTheTimersEvents() {
        rig.write("TIMSK0", 1).write("TCCR0B", 1).pass(10).mcu.reset();

        assertThat(rig.core.scheduler.nextEvent()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void aPeekAtTheLowByteLeavesTempAlone() {
        rig.writeWord("TCNT1", 0x1234).write("OCR1AH", 0x56);

        assertThat(rig.core.bus.register("TCNT1L").peek()).isEqualTo(0x34);
        assertThat(rig.write("OCR1AL", 0).readWord("OCR1A")).isEqualTo(0x5600);
    }

    @Test
    void theFlagsAreSteadyUntilTheNextMatch() {
        rig.write("OCR0A", 99).write("OCR0B", 200).write("TCCR0B", 1).pass(10).read("TIFR0");
        long until = rig.core.bus.register("TIFR0").steadyUntil(rig.now());

        assertThat(rig.pass(until - rig.now() - 1).isSet("OCF0A")).isFalse();
        assertThat(rig.pass(1).isSet("OCF0A")).isTrue();
    }

    @Test
    void aForcedMatchComesAfterTheMatchesThatWereDue() {
        rig.makeOutput("PD6")
                .write("OCR0A", 5)
                .write("TCCR0A", 0x40)
                .write("TCCR0B", 1)
                .pass(10);

        assertThat(rig.level("PD6")).isEqualTo(Level.HIGH);
        assertThat(rig.writeOne("FOC0A").level("PD6")).isEqualTo(Level.LOW);
    }

    @Test
    void onTheCrystalAWriteWaitsAndOnlyTheCountDoesNotReadBack() {
        rig.set("AS2", 1).write("OCR2A", 9).write("TCNT2", 7);

        assertThat(rig.read("OCR2A")).isEqualTo(9);
        assertThat(rig.read("TCNT2")).isZero();
        assertThat(rig.warnings()).isEmpty();
        assertThat(rig.write("TCNT2", 8).warnings()).singleElement().asString().contains("TCNT2 is written again");
        assertThat(rig.pass(1000).isSet("TCN2UB")).isFalse();
        assertThat(rig.read("TCNT2")).isEqualTo(8);
    }
}
