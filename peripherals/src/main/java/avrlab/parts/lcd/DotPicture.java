package avrlab.parts.lcd;

import avrlab.part.Picture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A still of a yellow-green module in its bezel. Two that show the same are equal. */
final class DotPicture implements Picture {
    /** Pixels from one dot to the next. The last is the gap. */
    private static final int PITCH = 6;

    private static final int BEZEL = 14;
    private static final int BORDER = BEZEL + 3 * PITCH;
    private static final int CELL_WIDTH = (Font.WIDTH + 1) * PITCH;
    private static final int BEZEL_COLOUR = 0x1C1E20;
    private static final int BEVEL = 3;
    private static final int BEVEL_COLOUR = 0x3A3E42;

    private record Palette(int panel, int clearDot, int darkDot) {}

    private static final Palette LIT = new Palette(0xA9CE3B, 0x9CC134, 0x1B2A10);
    private static final Palette UNLIT = new Palette(0x87966B, 0x7E8D63, 0x1E2619);

    private final int[][][] dots;
    private final Palette palette;
    private final int cellHeight;
    private final int width;
    private final int height;

    /** Takes what {@link Glass#dots} gives. */
    DotPicture(int[][][] dots, boolean backlight) {
        this.dots = dots;
        this.palette = backlight ? LIT : UNLIT;
        this.cellHeight = (dots[0][0].length + 1) * PITCH;
        width = 2 * BORDER + dots[0].length * CELL_WIDTH - PITCH - 1;
        height = 2 * BORDER + dots.length * cellHeight - PITCH - 1;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int rgb(int x, int y) {
        int depth = Math.min(Math.min(x, width - 1 - x), Math.min(y, height - 1 - y));
        if (depth < BEZEL) {
            return depth < BEZEL - BEVEL ? BEZEL_COLOUR : BEVEL_COLOUR;
        }
        return depth < BORDER ? palette.panel() : matrix(x - BORDER, y - BORDER);
    }

    private int matrix(int x, int y) {
        int[] cell = dots[y / cellHeight][x / CELL_WIDTH];
        int dotX = x % CELL_WIDTH / PITCH;
        int dotY = y % cellHeight / PITCH;
        if (dotX == Font.WIDTH || dotY == cell.length || x % PITCH == PITCH - 1 || y % PITCH == PITCH - 1) {
            return palette.panel();
        }
        return (cell[dotY] >> (Font.WIDTH - 1 - dotX) & 1) != 0 ? palette.darkDot() : palette.clearDot();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DotPicture picture
                && palette.equals(picture.palette)
                && Arrays.deepEquals(dots, picture.dots);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(dots);
    }
}
