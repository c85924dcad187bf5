package avrlab.parts.lcd;

import static avrlab.part.Time.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;

import avrlab.part.Picture;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GlassTest {
    private final Controller controller = new Controller(new Oscillator(250_000), new Ram(false));

    private void send(boolean data, int... values) {
        for (int value : values) {
            controller.write(data, value, 0);
        }
    }

    private int[][][] dots(String size, long time) {
        return new Glass(controller, Geometry.of(size, true), Rom.A00).dots(time);
    }

    @Test
    void aDisplayThatIsOffIsBlankAndKeepsItsText() {
        Bench bench = Bench.ready("size", "8x1").print("a").command(0x08);
        assertThat(bench.lcd.state().keySet()).startsWith("lines", "on", "codes");
        assertThat(bench.state("codes")).isEqualTo(List.of(List.of(32, 32, 32, 32, 32, 32, 32, 32)));
        assertThat(bench.lcd.draw()).containsExactly("┌────────┐", "│        │", "└────────┘ display off");
        assertThat(bench.command(0x0C).lcd.draw()).containsExactly("┌────────┐", "│a       │", "└────────┘");
    }

    @Test
    void rowsThreeAndFourContinueRowsOneAndTwo() {
        assertThat(Bench.ready("size", "20x4")
                        .command(0x94)
                        .print("c")
                        .command(0xD4)
                        .print("d")
                        .lines())
                .containsExactly("", "", "c", "d");
        assertThat(Bench.ready("size", "16x4")
                        .command(0x90)
                        .print("c")
                        .command(0xD0)
                        .print("d")
                        .lines())
                .containsExactly("", "", "c", "d");
    }

    @Test
    void sixteenByOneIsTwoHalvesUnlessLinear() {
        assertThat(Bench.ready("size", "16x1")
                        .print("0123456789")
                        .command(0xC0)
                        .print("x")
                        .lines())
                .containsExactly("01234567x");
        assertThat(Bench.ready("size", "16x1", "addressing", "linear")
                        .print("0123456789")
                        .lines())
                .containsExactly("0123456789");
    }

    @Test
    void eachRomHasItsOwnText() {
        String codes = "\1\11\\~\u00B1\u00DF\u00E4\u00F7\u00FF";
        assertThat(Bench.ready().print(codes).lines().get(0)).isEqualTo("₁₁¥→ｱ°µπ█");
        assertThat(Bench.ready("rom", "A02").print(codes).lines().get(0)).isEqualTo("₁₁\\~±ßä÷ÿ");
    }

    @Test
    void exactlyTheCodesWithoutDotsReadAsSpaces() {
        for (Rom rom : Rom.values()) {
            Font font = Font.of(rom);
            IntStream.range(Rom.FIRST_CODE, 256)
                    .forEach(code -> assertThat(rom.character(code) == ' ')
                            .as("%s code %X", rom, code)
                            .isEqualTo(IntStream.range(0, Font.TALL_HEIGHT).allMatch(y -> font.row(code, y) == 0)));
        }
    }

    @Test
    void theCursorUnderlinesAndTheBlinkFillsEveryOtherInterval() {
        send(false, 0x38, 0x0F);
        send(true, 'F');
        send(false, 0x10);
        assertThat(dots("16x2", 409 * MILLISECOND)[0][0]).containsOnly(31);
        assertThat(dots("16x2", 410 * MILLISECOND)[0][0]).containsExactly(31, 16, 16, 30, 16, 16, 16, 31);
    }

    @Test
    void customCharactersShowTheirLowFiveBits() {
        send(false, 0x38, 0x0C, 0x48);
        send(true, 0xE1, 2, 3, 4, 5, 6, 7, 8);
        send(false, 0xC0);
        send(true, 9);
        assertThat(dots("16x2", 0)[1][0]).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    }

    @Test
    void theTallFontHasDescendersAndFourCustomCharacters() {
        send(false, 0x34, 0x0E, 0x40 | 0x19);
        send(true, 21);
        send(false, 0x80);
        send(true, 0xF0, 3);
        int[][] row = dots("20x1", 0)[0];
        assertThat(row[0]).containsExactly(0, 0, 22, 25, 17, 17, 30, 16, 16, 16, 0);
        assertThat(row[1]).endsWith(21, 0);
        assertThat(row[2]).endsWith(0, 31);
        assertThat(dots("16x2", 0)[1][0]).containsExactly(16, 16, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void thePictureHasADarkSquareForEachDot() {
        Picture blank = Bench.ready().lcd.picture().orElseThrow();
        Picture stop = Bench.ready().print(".").lcd.picture().orElseThrow();
        int width = blank.width();
        assertThat(IntStream.range(0, width * blank.height())
                        .filter(i -> blank.rgb(i % width, i / width) != stop.rgb(i % width, i / width)))
                .hasSize(4 * 25);
    }

    @Test
    void theBacklightFollowsItsPinIfItHasOne() {
        assertThat(new Bench().state("backlight")).isEqualTo(true);
        Bench bench = new Bench("backlight", "11");
        assertThat(bench.state("backlight")).isEqualTo(false);
        assertThat(bench.set(Bench.BACKLIGHT).state("backlight")).isEqualTo(true);
        assertThat(bench.changes).isOne();
    }
}
