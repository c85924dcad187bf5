package avrlab.parts.lcd;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What the controller's state looks like on a module, as codes, text and dots. */
final class Glass {
    private static final int ALL_DOTS = 0x1F;
    /** CGRAM characters read as their number in subscript, which no ROM has and terminals draw one cell wide. */
    private static final char FIRST_STAND_IN = '₀';

    private final Controller controller;
    private final Ram ram;
    private final Geometry geometry;
    private final Rom rom;
    private @Nullable Font font;

    Glass(Controller controller, Geometry geometry, Rom rom) {
        this.controller = controller;
        this.ram = controller.ram();
        this.geometry = geometry;
        this.rom = rom;
    }

    List<List<Integer>> codes() {
        List<List<Integer>> rows = new ArrayList<>();
        for (int row = 0; row < geometry.rows(); row++) {
            List<Integer> codes = new ArrayList<>();
            for (int column = 0; column < geometry.columns(); column++) {
                int line = geometry.line(row, column);
                boolean driven = controller.displayOn() && line < ram.lines();
                codes.add(driven ? ram.code(line, position(row, column)) : (int) ' ');
            }
            rows.add(codes);
        }
        return rows;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (List<Integer> codes : codes()) {
            StringBuilder text = new StringBuilder();
            for (int code : codes) {
                text.append(character(code));
            }
            lines.add(text.toString());
        }
        return lines;
    }

    char character(int code) {
        return code < Rom.FIRST_CODE ? (char) (FIRST_STAND_IN + customNumber(code)) : rom.character(code);
    }

    /** The row and column of the cell that the address counter points at; empty if the glass has no such cell. */
    List<Integer> cursorCell() {
        for (int row = 0; row < geometry.rows(); row++) {
            for (int column = 0; column < geometry.columns(); column++) {
                if (ram.pointsAt(geometry.line(row, column), position(row, column))) {
                    return List.of(row, column);
                }
            }
        }
        return List.of();
    }

    /** Empty off the glass, and on a second line that the controller does not drive. */
    OptionalInt cellAt(int row, int column) {
        if (row >= geometry.rows() || column >= geometry.columns() || geometry.line(row, column) >= ram.lines()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(geometry.line(row, column) * ram.lineLength() + position(row, column));
    }

    /** The dots at that time, by row, column and dot row, with bit 4 at the left. */
    int[][][] dots(long now) {
        int fontHeight = controller.tallFont() ? Font.TALL_HEIGHT : Font.HEIGHT;
        int cellHeight = geometry.usesSecondLine() ? Font.HEIGHT : fontHeight;
        boolean blinking = controller.blinkOn() && controller.oscillator().blinkIsDark(now);
        int[][][] dots = new int[geometry.rows()][geometry.columns()][cellHeight];
        for (int row = 0; row < geometry.rows(); row++) {
            for (int column = 0; column < geometry.columns(); column++) {
                for (int y = 0; y < cellHeight; y++) {
                    // The second line hangs on commons 9-16, so it shows the bottom of a 5x10 character.
                    int common = geometry.line(row, column) * Font.HEIGHT + y;
                    dots[row][column][y] = segments(common, position(row, column), fontHeight, blinking);
                }
            }
        }
        return dots;
    }

    private int segments(int common, int position, int fontHeight, boolean blinking) {
        int line = common / fontHeight;
        int y = common % fontHeight;
        if (!controller.displayOn() || line >= ram.lines()) {
            return 0;
        }
        boolean underlined = controller.cursorOn() && y == fontHeight - 1;
        if (ram.pointsAt(line, position) && (blinking || underlined)) {
            return ALL_DOTS;
        }
        int code = ram.code(line, position);
        if (code >= Rom.FIRST_CODE) {
            return font().row(code, y);
        }
        int stride = controller.tallFont() ? 2 * Font.HEIGHT : Font.HEIGHT;
        return ram.pattern(customNumber(code) * stride + y) & ALL_DOTS;
    }

    /** Datasheet table 5. */
    private int customNumber(int code) {
        return controller.tallFont() ? code >> 1 & 3 : code & 7;
    }

    private int position(int row, int column) {
        return (geometry.position(row, column) + controller.shift()) % ram.lineLength();
    }

    private Font font() {
        if (font == null) {
            font = Font.of(rom);
        }
        return font;
    }
}
