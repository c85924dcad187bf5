package avrlab.unit.timer;

import static avrlab.unit.Rig.op;
import static org.assertj.core.api.Assertions.assertThat;

import avrlab.cpu.core.Core;
import avrlab.cpu.isa.Opcode;
import avrlab.part.Drive;
import avrlab.unit.Rig;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a timer does when its clock stops, starts or changes, and at a reset. The crystal's period is 488.3 cycles. */
class ClockChangesTest {
    private final Rig rig = new Rig("atmega328p");

    @ParameterizedTest
    @CsvSource({"0x00, RUNNING", "0x18, HALTED", "0x19, RUNNING"})
    void aCaptureCanStillComeUnlessIcrIsTheTopOfAStoppedTimer(int control, Core.State state) {
        Rig other = new Rig("atmega328p", op(Opcode.BSET, 7), op(Opcode.RJMP, -1));

        other.write("TCCR1B", control & 0x18).set("ICIE1", 1);
        if (control != 0) {
            other.writeWord("ICR1", 1000).write("TCCR1B", control);
        }
        other.core.run(100);

        assertThat(other.core.state()).isEqualTo(state);
    }

    @Test
    void aClockThatIsOnItsWayToTheCrystalTimerIsNoHalt() {
        Rig other = new Rig("atmega328p", op(Opcode.BSET, 7), op(Opcode.RJMP, -1));

        other.set("AS2", 1).write("TIMSK2", 1).write("TCCR2B", 1).core.run(100);

        assertThat(other.core.state()).isEqualTo(Core.State.RUNNING);
    }

    @Test
    void anExternalClockMovesThePinWithoutARegisterBeingRead() {
        List<Long> edges = rig.makeOutput("PD6").edges("PD6");
        rig.write("TCCR0A", 0x42).write("TCCR0B", 7).pass(10);

        rig.drive("PD4", Drive.HIGH).pass(10);

        assertThat(edges).containsExactly(13L);
    }

    @Test
    void aPinGoesOnTogglingAfterPowerReduction() {
        List<Long> edges = rig.makeOutput("PD6").edges("PD6");
        rig.write("OCR0A", 99).write("TCCR0A", 0x42).write("TCCR0B", 1).pass(150);

        rig.set("PRTIM0", 1).pass(1000).set("PRTIM0", 0).pass(60);

        assertThat(edges).containsExactly(100L, 1200L);
    }

    @ParameterizedTest
    @CsvSource({"SMCR, 0x01, true", "SMCR, 0x05, false", "PRR, 0x08, false"})
    void aTimerWithoutItsClockCapturesNothing(String register, int value, boolean captured) {
        Rig other = new Rig("atmega328p", op(Opcode.SLEEP), op(Opcode.RJMP, -1));
        other.pass(1).set("ICES1", 1).write(register, value).core.run(10);

        other.drive("PB0", Drive.HIGH).pass(10);

        assertThat(other.isSet("ICF1")).isEqualTo(captured);
    }

    @Test
    void theCountGoesOnFromWhereItWasWhenTheCrystalIsChosenAndLeft() {
        List<Long> edges = rig.makeOutput("PB3").edges("PB3");
        rig.write("OCR2A", 101).write("TCCR2A", 0x42).write("TCCR2B", 1).pass(100);

        assertThat(rig.set("AS2", 1).read("TCNT2")).isEqualTo(100);
        rig.pass(900);
        assertThat(edges).containsExactly(977L);
        rig.set("AS2", 0).pass(110);
        assertThat(edges).containsExactly(977L, 1102L);
    }

    @Test
    void aPrescalerResetEndsAtTheCrystalsNextEdgeOrWhenTheCrystalIsLeft() {
        rig.pass(5000).set("AS2", 1).set("PSRASY", 1);
        assertThat(rig.pass(371).isSet("PSRASY")).isTrue();
        assertThat(rig.pass(1).isSet("PSRASY")).isFalse();

        assertThat(rig.set("PSRASY", 1).set("AS2", 0).isSet("PSRASY")).isFalse();
    }

    @Test
    void aWriteOnItsWayArrivesAtOnceWhenTheCrystalIsLeft() {
        rig.set("AS2", 1).write("TCNT2", 7).write("TCNT2", 9);
        assertThat(rig.warnings()).singleElement().asString().contains("TCNT2 is written again while its busy flag");

        assertThat(rig.set("AS2", 0).read("TCNT2")).isEqualTo(9);
        assertThat(rig.read("ASSR")).isZero();
    }

    @Test
    void aResetDropsAWriteOnItsWay() {
        rig.set("AS2", 1).write("OCR2A", 9).mcu.reset();

        assertThat(rig.read("OCR2A")).isZero();
        assertThat(rig.pass(2000).read("OCR2A")).isZero();
    }

    @Test
    void tsmKeepsAResetThatWasAlreadyOnItsWay() {
        rig.set("AS2", 1).set("PSRASY", 1).write("GTCCR", 0x82);

        assertThat(rig.pass(1000).isSet("PSRASY")).isTrue();
    }

    @Test
    void aResetLeavesTheCrystalAndDropsEdgesThatAreOnTheirWay() {
        rig.set("AS2", 1).write("TCCR0B", 7).set("ICES1", 1).pass(10);
        rig.drive("PD4", Drive.HIGH).drive("PB0", Drive.HIGH).pass(1).mcu.reset();

        rig.write("TCCR0B", 7).set("ICES1", 1).write("TCCR2B", 1).pass(20);

        assertThat(rig.read("TCNT0")).isZero();
        assertThat(rig.isSet("ICF1")).isFalse();
        assertThat(rig.read("TCNT2")).isEqualTo(20);
    }
}
