package avrlab.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Datasheet, "Power Management and Sleep Modes" and "System Clock Prescaler". */
class PowerTest extends ChipPrograms {
    private static final String CHIP = "atmega328p";
    private static final String SLEEP = " // sei // loop: sleep // rjmp loop";
    private static final String AWAIT_TIMER2 = " // busy: get r17, ASSR // cpi r17, 1 << AS2 // brne busy";
    private static final String DIVIDE_BY_8 = "put CLKPR, 0x80 // put CLKPR, 3 // ";

    @ParameterizedTest
    @CsvSource({"0, false", "1, true", "2, true", "3, true", "6, true", "7, true"})
    void timer0WakesOnlyFromIdleAndStopsInTheOtherModes(int mode, boolean halted) {
        Bench bench = load(
                CHIP,
                "put SMCR, " + (2 * mode + 1) + " // put TIMSK0, 1 // put TCCR0B, 1" + SLEEP + counting("OVF0addr"));
        assertThat(bench.waitFor("1ms").halted()).isEqualTo(halted);
        assertThat(bench.read("r20")).isEqualTo(halted ? 0 : 3);
        assertThat(bench.read("TCNT0")).isEqualTo(halted ? 1 : (1000 - 18) % 256);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "2, 1024", "3, 1024", "6, 6", "7, 6"})
    void wakingTakesTheStartUpTimeAndFourCyclesBeforeTheInterruptsFour(int mode, int startUp) {
        Bench bench = load(
                CHIP,
                "{startup: 1024}",
                "put SMCR, " + (2 * mode + 1) + " // put EIMSK, 1" + SLEEP + "//.org INT0addr // break");
        bench.waitFor("100us").set("PD2", "low").step("{expect: {halted: true}, within: 2ms}");
        assertThat(bench.cycles()).isEqualTo(100 + startUp + 8);
    }

    @Test
    void aLevelThatEndsDuringStartUpWakesWithNoInterrupt() {
        Bench bench = load(
                CHIP, "{startup: 1024}", "put SMCR, 5 // put EIMSK, 1 // sei // sleep // break" + counting("INT0addr"));
        bench.waitFor("100us").set("PD2", "low").waitFor("100us").set("PD2", "high");
        assertThat(bench.waitFor("1ms").halted()).isTrue();
        assertThat(bench.read("r20")).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "atmega32, PD2, INT0addr, 'put MCUCR, 0xA2 // put GICR, 1 << INT0', 0",
        "atmega32, PB2, INT2addr, 'put MCUCR, 0xA0 // put GICR, 1 << INT2', 1",
        "atmega2560, PE4, INT4addr, 'put SMCR, 5 // put EICRB, 2 // put EIMSK, 1 << INT4', 0",
        "atmega2560, PD0, INT0addr, 'put SMCR, 5 // put EICRA, 2 // put EIMSK, 1', 1",
        "atmega328p, PD2, INT0addr, 'put SMCR, 5 // put EICRA, 2 // put EIMSK, 1', 1",
        "atmega328p, PB0, PCI0addr, 'put SMCR, 5 // put PCMSK0, 1 // put PCICR, 1', 1"
    })
    void onlySomePinsSeeAnEdgeInPowerDown(String chip, String pin, String vector, String setUp, int wakes) {
        Bench bench = load(chip, setUp + SLEEP + counting(vector));
        assertThat(bench.waitFor("1ms").set(pin, "low").waitFor("1ms").read("r20"))
                .isEqualTo(wakes);
        assertThat(bench.halted()).isEqualTo(wakes == 0);
    }

    @Test
    void aSleepWithTheIFlagClearIsAHalt() {
        Bench bench = load(CHIP, "put SMCR, 1 // put TIMSK0, 1 // put TCCR0B, 1 // sleep // inc r20 // break");
        assertThat(bench.waitFor("1ms").halted()).isTrue();
        assertThat(bench.read("r20")).isZero();
    }

    @Test
    void powerReductionFreezesATimerAndLosesWrites() {
        Bench bench = load(CHIP, "put TCCR0B, 1 // put PRR, 1 << PRTIM0 // put TCNT0, 99 // break");
        assertThat(bench.waitFor("100us").read("TCNT0")).isEqualTo(3);
        assertThat(bench.poke("PRR", 0).waitFor("10us").read("TCNT0")).isEqualTo(13);
        assertThat(bench.warnings()).singleElement().asString().contains("PRTIM0");
    }

    @Test
    void waitsEndAtTheirTimeOrCycleAcrossAChangeOfClock() {
        String source = DIVIDE_BY_8 + "break";
        assertThat(load(CHIP, source).waitFor("815us").cycles()).isEqualTo(15 + 100);
        assertThat(load(CHIP, source).waitFor("500cycles").waitFor("7cycles").cycles())
                .isEqualTo(507);
        assertThat(load(CHIP, "{ckdiv8: on}", "break").waitFor("800us").cycles())
                .isEqualTo(100);
    }

    @Test
    void thePrescalerIgnoresAWriteWithoutItsSequence() {
        Bench bench = load(CHIP, "put CLKPR, 0x83 // put CLKPR, 3 // break");
        assertThat(bench.waitFor("800us").cycles()).isEqualTo(800);
        assertThat(bench.warnings()).hasSize(2).allMatch(warning -> warning.startsWith("timed-sequence"));
    }

    @ParameterizedTest
    @CsvSource({
        "atmega32, 'put MCUCR, 0xB0 // put TIMSK, 1 << TOIE2', TCCR2",
        "atmega328p, 'put SMCR, 7 // put TIMSK2, 1', TCCR2B",
        "atmega2560, 'put CLKPR, 0x80 // put CLKPR, 1 // put PRR0, 1 << PRTIM2 // put SMCR, 7 // put TIMSK2, 1', TCCR2B"
    })
    void theWatchCrystalKeepsTimeInPowerSave(String chip, String setUp, String control) {
        Bench bench = load(
                chip,
                setUp + " // put ASSR, 1 << AS2 // sei // loop: put " + control + ", 5" + AWAIT_TIMER2
                        + " // sleep // rjmp loop" + counting("OVF2addr"));
        assertThat(bench.waitFor("199.999s").read("r20")).isEqualTo(199);
        assertThat(bench.waitFor("2ms").read("r20")).isEqualTo(200);
        assertThat(bench.warnings()).isEmpty();
    }

    /** "Asynchronous Operation of Timer/Counter2". The crystal's second edge is at 61.04 us. */
    @Test
    void anAsynchronousWriteIsBusyForTwoEdges() {
        Bench bench = load(CHIP, "put ASSR, 1 << AS2 // put TCNT2, 7 // put OCR2A, 9 // break")
                .waitFor("61us");
        assertThat(List.of(bench.read("ASSR"), bench.read("TCNT2"), bench.read("OCR2A")))
                .containsExactly(0x38L, 0L, 9L);
        bench.waitFor("1us");
        assertThat(List.of(bench.read("ASSR"), bench.read("TCNT2"), bench.read("OCR2A")))
                .containsExactly(0x20L, 7L, 9L);
    }

    /** "Asynchronous Operation of Timer/Counter2". */
    @ParameterizedTest
    @CsvSource({"true, 5ms, ''", "true, 20ms, less than one tick", "false, 5ms, on its way"})
    void aSleepThatARealTimer2MightNotEndWarns(boolean waits, String time, String message) {
        Bench bench = load(
                CHIP,
                "put SMCR, 7 // put TIMSK2, 1 // put ASSR, 1 << AS2 // put TCCR2B, 1" + (waits ? AWAIT_TIMER2 : "")
                        + SLEEP + counting("OVF2addr"));
        assertThat(bench.waitFor(time).warnings())
                .hasSize(message.isEmpty() ? 0 : 1)
                .allMatch(warning -> warning.contains(message));
    }

    /** "Clock Sources": a low fuse byte of 0xFF means a crystal and 16K cycles. */
    @ParameterizedTest
    @CsvSource({"arduino-uno", "arduino-mega"})
    void anArduinoTakes16384CyclesToWake(String board) throws IOException {
        Path source = Files.writeString(
                folder.resolve("wake.asm"),
                "ldi r16, 5 // out SMCR, r16 // ldi r16, 1 << WDIE // sts WDTCSR, r16 // sei // sleep // .org WDTaddr // break"
                        .replace("//", "\n"));
        Bench bench = Bench.builder().board(board).load(source).step("{expect: {halted: true}, within: 20ms}");
        assertThat(bench.cycles() - 16 * 16_000).isBetween(16_384L, 16_384L + 20);
    }

    /** An overflow takes 7.8 ms on the crystal and 8.2 ms without. The program sleeps after 4.1 ms. */
    @ParameterizedTest
    @CsvSource({"'put ASSR, 1 << AS2 // put TCCR2B, 1'", "'put TCCR2B, 3'"})
    void aTimerGoesOnAfterPowerDownFromWhereItStopped(String start) {
        Bench bench = load(
                CHIP,
                "{startup: 6}",
                "put SMCR, 5 // put TIMSK2, 1 // put PCMSK0, 1 // put PCICR, 1 // " + start
                        + " // ldi r24, 0 // ldi r25, 4 // wait: sbiw r24, 1 // brne wait"
                        + " // sei // sleep // end: rjmp end // .org PCI0addr // reti" + counting("OVF2addr"));

        assertThat(bench.waitFor("100ms").set("PB0", "low").waitFor("3500us").read("r20"))
                .isZero();
        assertThat(bench.waitFor("1ms").read("r20")).isEqualTo(1);
    }

    /** Each crystal edge is 30.5 us, whatever the CPU's clock. */
    @Test
    void theWatchCrystalIgnoresAChangeOfTheCpusClock() {
        Bench bench = load(
                CHIP,
                "put TIMSK2, 1 // put ASSR, 1 << AS2 // put TCCR2B, 1" + AWAIT_TIMER2 + " // " + DIVIDE_BY_8
                        + "sei // end: rjmp end" + counting("OVF2addr"));

        assertThat(bench.waitFor("7800us").read("r20")).isZero();
        assertThat(bench.waitFor("200us").read("r20")).isEqualTo(1);
    }

    @Test
    void theWatchCrystalStopsInPowerDown() {
        Bench bench = load(CHIP, "put SMCR, 5 // put TIMSK2, 1 // put ASSR, 1 << AS2 // put TCCR2B, 1" + SLEEP);
        assertThat(bench.waitFor("5ms").halted()).isTrue();
        assertThat(bench.read("TCNT2")).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "atmega32, 'put MCUCSR, 1 << JTD'",
        "atmega2560, 'put MCUCR, 1 << JTD // put OCDR, 1'",
        "atmega328p, 'put MCUCR, 0x60 // put MCUCR, 0x40'"
    })
    void switchingOffJtagOrTheBrownOutDetectorIsQuiet(String chip, String source) {
        assertThat(load(chip, source + " // break").waitFor("1ms").warnings()).isEmpty();
    }
}
