package avrlab.unit.timer;

import static org.assertj.core.api.Assertions.assertThat;

import avrlab.part.Drive;
import avrlab.unit.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a timer says of its own set-up, on which hints and the summary of a run rely. */
class TimerSettingTest {
    private final Rig rig = new Rig("atmega328p");

    private TimerSetting timer(int number) {
        return rig.mcu.units(Timer.class).get(number).setting();
    }

    @ParameterizedTest
    @CsvSource({
        "0, normal, '', 65536, false",
        "4, CTC, OCR1A, 100, false",
        "12, CTC, ICR1, 200, false",
        "5, fast PWM, '', 256, true",
        "10, phase correct PWM, ICR1, 398, true",
        "9, phase and frequency correct PWM, OCR1A, 198, true"
    })
    void theModeGivesTopAndThePeriod(int mode, String words, String top, int steps, boolean pwm) {
        rig.writeWord("OCR1A", 99).writeWord("ICR1", 199).set("WGM13,WGM12,WGM11,WGM10", mode);

        assertThat(timer(1).modeName()).isEqualTo("mode " + mode + " (" + words + ")");
        assertThat(timer(1).topRegister()).isEqualTo(top);
        assertThat(timer(1).steps()).isEqualTo(steps);
        assertThat(timer(1).isPwm()).isEqualTo(pwm);
    }

    @Test
    void theClockGivesTheTime() {
        assertThat(timer(0).everClocked()).isFalse();
        assertThat(timer(0).seconds(250, 16_000_000)).isZero();

        rig.write("TCCR0B", 3).write("TCCR2B", 5).set("AS2", 1);

        assertThat(timer(0).seconds(250, 16_000_000)).isEqualTo(0.001);
        assertThat(timer(2).seconds(256, 16_000_000)).isEqualTo(1);
        rig.write("TCCR0B", 0);
        assertThat(timer(0).everClocked()).isTrue();
    }

    @Test
    void aTimerOnItsPinCountsTheEdges() {
        rig.drive("PD4", Drive.LOW)
                .pass(9)
                .write("TCCR0B", 7)
                .drive("PD4", Drive.HIGH)
                .pass(9);

        assertThat(timer(0).divisor()).isEqualTo(TimerSetting.FROM_PIN);
        assertThat(timer(0).clockPin()).isPresent();
        assertThat(timer(0).pinEdges()).isEqualTo(1);
    }

    @Test
    void eachCompareUnitHasItsNameValueAndAction() {
        rig.write("OCR0B", 7).write("TCCR0A", 0x20);

        TimerSetting.Compare b = timer(0).compares().get(1);
        assertThat(timer(0).name() + " " + b.register()).isEqualTo("Timer0 OCR0B");
        assertThat(b.value()).isEqualTo(7);
        assertThat(b.asked()).isEqualTo(TimerSetting.Action.CLEAR);
        assertThat(timer(0).max()).isEqualTo(0xFF);
    }
}
