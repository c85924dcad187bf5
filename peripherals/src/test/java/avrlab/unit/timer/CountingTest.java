package avrlab.unit.timer;

import static avrlab.unit.Rig.op;
import static org.assertj.core.api.Assertions.assertThat;

import avrlab.cpu.core.Core;
import avrlab.cpu.core.Scheduler;
import avrlab.cpu.isa.Instruction;
import avrlab.cpu.isa.Opcode;
import avrlab.part.Drive;
import avrlab.unit.Rig;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingTest {
    private final Rig rig = new Rig("atmega328p");

    @ParameterizedTest
    @CsvSource({
        "0, 1, 1",
        "0, 2, 8",
        "0, 3, 64",
        "0, 4, 256",
        "0, 5, 1024",
        "2, 1, 1",
        "2, 2, 8",
        "2, 3, 32",
        "2, 4, 64",
        "2, 5, 128",
        "2, 6, 256",
        "2, 7, 1024"
    })
    void anOverflowTakes256Clocks(int n, int select, int divisor) {
        for (String chip : new String[] {"atmega2560", "atmega328p", "atmega32"}) {
            Rig other = new Rig(chip).set("CS" + n + "2,CS" + n + "1,CS" + n + "0", select);
            assertThat(other.pass(256L * divisor - 1).cyclesUntil("TOV" + n, 9)).isEqualTo(1);
        }
    }

    @Test
    void thePrescalerRunsFreelyAndIsShared() {
        rig.pass(60).write("TCCR0B", 3).write("TCCR1B", 3).write("TCCR2B", 4).pass(4);
        assertThat(rig.read("TCNT0")).isEqualTo(1);
        rig.pass(10).writeOne("PSRSYNC").pass(63);
        assertThat(counts()).containsExactly(1, 1, 2);
        rig.pass(1);
        assertThat(counts()).containsExactly(2, 2, 2);
        assertThat(rig.read("GTCCR")).isZero();
    }

    @Test
    void tsmHoldsThePrescalersUntilItIsCleared() {
        rig.write("GTCCR", 0x83).write("TCCR0B", 2).write("TCCR1B", 2).write("TCCR2B", 2);
        assertThat(rig.pass(1001).read("GTCCR")).isEqualTo(0x83);
        assertThat(rig.set("TSM", 0).pass(7).read("GTCCR")).isZero();
        assertThat(counts()).containsExactly(0, 0, 0);
        rig.pass(1);
        assertThat(counts()).containsExactly(1, 1, 1);
    }

    @Test
    void aTimerThatNobodyWatchesHasNoEventAndCatchesUpAtOnce() {
        rig.writeWord("OCR1A", 999).write("TCCR1B", 0x09);
        assertThat(rig.core.scheduler.nextEvent()).isEqualTo(Scheduler.NEVER);
        assertThat(rig.pass(1_000_000_000_000_123L).readWord("TCNT1")).isEqualTo(123);
        assertThat(rig.read("TIFR1")).isEqualTo(0b110);
    }

    @Test
    void theSixteenBitRegistersShareOneTempThatOcrReadsBypass() {
        rig.writeWord("OCR1A", 0x5678).writeWord("TCNT1", 0x12FF).write("TCCR1B", 1);
        assertThat(rig.read("TCNT1L")).isEqualTo(0xFF);
        assertThat(rig.pass(5).readWord("OCR1A")).isEqualTo(0x5678);
        assertThat(rig.read("TCNT1H")).isEqualTo(0x12);
        assertThat(rig.core.bus.peek(rig.address("TCNT1H"))).isEqualTo(0x13);
        rig.write("OCR1BL", 0x34).write("OCR1BH", 0x99);
        assertThat(rig.readWord("OCR1B")).isEqualTo(0x1234);
    }

    @Test
    void eachTimerHasItsOwnTemp() {
        Rig mega = new Rig("atmega2560").write("TCNT3H", 3).write("TCNT4H", 4).write("TCNT3L", 0);
        assertThat(mega.readWord("TCNT3")).isEqualTo(0x300);
    }

    @Test
    void theCompareFlagRisesAsTheCountLeavesOcr() {
        assertThat(rig.write("OCR0A", 9).write("TCCR0B", 1).cyclesUntil("OCF0A", 99))
                .isEqualTo(10);
    }

    @Test
    void writingTheCountBlocksTheNextMatchAndSoMissesTop() {
        rig.write("TCCR0A", 2).write("OCR0A", 9).write("TCNT0", 9).pass(50).write("TCCR0B", 1);
        assertThat(rig.cyclesUntil("OCF0A", 999)).isEqualTo(257);
    }

    @Test
    void aTopLoweredBelowTheCountIsReachedByWayOfMax() {
        rig.writeWord("OCR1A", 100).write("TCCR1B", 0x09).pass(50).writeWord("OCR1A", 10);
        assertThat(rig.pass(65_485).cyclesUntil("TOV1", 9)).isEqualTo(1);
        assertThat(rig.cyclesUntil("OCF1A", 99)).isEqualTo(11);
    }

    @ParameterizedTest
    @CsvSource({"1, 0xFF", "2, 0x1FF", "3, 0x3FF", "5, 0xFF", "6, 0x1FF", "7, 0x3FF", "4, 0xFFFF", "14, 0xFFFF"})
    void aFixedTopMasksOcr(int mode, int kept) {
        rig.set("WGM13,WGM12,WGM11,WGM10", mode).writeWord("OCR1B", 0xFFFF);
        assertThat(rig.readWord("OCR1B")).isEqualTo(kept);
    }

    @Test
    void aWriteToIcrWarnsUnlessItIsTop() {
        assertThat(rig.writeWord("ICR1", 0).warnings()).isEmpty();
        assertThat(rig.writeWord("ICR1", 99).readWord("ICR1")).isEqualTo(99);
        assertThat(rig.warnings()).singleElement().asString().startsWith("timer: ICR1 is written in a mode");
        assertThat(rig.write("TCCR1B", 0x19).writeWord("ICR1", 99).cyclesUntil("ICF1", 999))
                .isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({
        "atmega328p, 0, PD4",
        "atmega328p, 1, PD5",
        "atmega32, 0, PB0",
        "atmega32, 1, PB1",
        "atmega2560, 0, PD7",
        "atmega2560, 1, PD6",
        "atmega2560, 3, PE6",
        "atmega2560, 4, PH7",
        "atmega2560, 5, PL2"
    })
    void anExternalEdgeCountsThreeCyclesLater(String chip, int n, String pin) {
        String count = n == 0 ? "TCNT0" : "TCNT" + n + "L";
        Rig other = new Rig(chip).set("CS" + n + "2,CS" + n + "1,CS" + n + "0", 7);
        assertThat(other.drive(pin, Drive.HIGH).pass(2).read(count)).isZero();
        assertThat(other.pass(1).read(count)).isEqualTo(1);
        other.set("CS" + n + "0", 0);
        for (int edge = 0; edge < 199; edge++) {
            other.drive(pin, Drive.of(edge % 2 == 1)).pass(1);
        }
        assertThat(other.pass(9).read(count)).isEqualTo(101);
    }

    @ParameterizedTest
    @CsvSource({
        "atmega328p, 1, PB0", "atmega32, 1, PD6", "atmega2560, 1, PD4",
        "atmega2560, 3, PE7", "atmega2560, 4, PL0", "atmega2560, 5, PL1"
    })
    void theChosenEdgeCapturesTheCount(String chip, int n, String pin) {
        Rig other = new Rig(chip).write("TCCR" + n + "B", 1).pass(1000);
        assertThat(other.drive(pin, Drive.HIGH).pass(100).isSet("ICF" + n)).isFalse();
        assertThat(other.drive(pin, Drive.LOW).cyclesUntil("ICF" + n, 9)).isEqualTo(3);
        assertThat(other.pass(50).readWord("ICR" + n)).isEqualTo(1103);
    }

    @Test
    void theNoiseCancellerWantsFourEqualSamplesAndAddsFourCycles() {
        rig.write("TCCR1B", 0xC1).pass(10).drive("PB0", Drive.HIGH).pass(3).drive("PB0", Drive.LOW);
        assertThat(rig.pass(87).isSet("ICF1")).isFalse();
        rig.drive("PB0", Drive.HIGH).pass(4).drive("PB0", Drive.LOW);
        assertThat(rig.pass(20).readWord("ICR1")).isEqualTo(107);
    }

    @Test
    void aReservedModeWarnsUnlessItIsOnlyPassedThrough() {
        rig.write("TCCR0B", 0x09)
                .pass(2)
                .write("TCCR0A", 3)
                .write("TCCR2B", 0x08)
                .pass(999);
        assertThat(rig.warnings()).isEmpty();
        rig.write("TCCR1A", 1).write("TCCR1B", 0x19).write("TCCR0A", 0x13).pass(999);
        assertThat(rig.warnings()).hasSize(2);
        assertThat(rig.warnings().get(0)).startsWith("not-modelled: Timer1 runs in mode 13,");
        assertThat(rig.warnings().get(1)).startsWith("not-modelled: Timer0 runs in mode 7 with COM bits 01");
    }

    /** COM bits 01 toggle unit A's pin in some PWM modes, but only on a timer with two units. */
    @ParameterizedTest
    @CsvSource({
        "atmega32, TCCR0, 0x59, 'Timer0 runs in mode 3 with COM bits 01, which is reserved'",
        "atmega32, TCCR0, 0x58, ",
        "atmega32, TCCR0, 0x69, ",
        "atmega328p, TCCR0B, 0x09, 'Timer0 runs in mode 4, which is reserved'"
    })
    void aReservedSettingIsToldOnceEvenIfTheRunEndsAtOnce(String chip, String control, int value, String told) {
        Rig other = new Rig(chip).write(control, value);

        assertThat(reserved(other)).isEqualTo(Stream.ofNullable(told).toList());
        assertThat(reserved(other.pass(999))).isEmpty();
    }

    @Test
    void unitAMayAskToToggleInAnyPwmMode() {
        assertThat(reserved(rig.write("TCCR0A", 0x43).write("TCCR0B", 1))).isEmpty();
    }

    private static List<String> reserved(Rig rig) {
        return rig.mcu.units(Timer.class).stream()
                .flatMap(timer -> timer.reservedSetting().stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0, HALTED", "5, RUNNING", "6, RUNNING"})
    void waitingOnAStoppedTimerIsAHalt(int select, Core.State state) {
        Rig other = new Rig("atmega328p", op(Opcode.BSET, 7), op(Opcode.RJMP, -1));
        other.write("TIMSK0", 7).write("TCCR0B", select).core.run(100);
        assertThat(other.core.state()).isEqualTo(state);
    }

    @Test
    void aHandlerRunsOnceForEachOverflow() {
        Instruction[] program = new Instruction[34];
        Arrays.fill(program, op(Opcode.RJMP, -1));
        program[0] = op(Opcode.BSET, 7);
        program[32] = op(Opcode.INC, 20);
        program[33] = op(Opcode.RETI);
        Rig other = new Rig("atmega328p", program).write("TIMSK0", 1).write("TCCR0B", 2);
        other.core.run(100 * 2048 + 20);
        assertThat(other.core.bus.peek(20)).isEqualTo(100);
    }

    @Test
    void aResetStopsAndClearsTheTimer() {
        rig.write("TIMSK1", 1)
                .writeWord("OCR1A", 7)
                .write("TCCR1B", 1)
                .pass(70_000)
                .mcu
                .reset();
        assertThat(rig.pass(70_000).readWord("TCNT1") | rig.readWord("OCR1A") | rig.read("TIFR1"))
                .isZero();
        assertThat(rig.core.scheduler.nextEvent()).isEqualTo(Scheduler.NEVER);
    }

    private int[] counts() {
        return new int[] {rig.read("TCNT0"), rig.readWord("TCNT1"), rig.read("TCNT2")};
    }
}
