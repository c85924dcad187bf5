package avrlab.parts.lcd;

import avrlab.input.Resources;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A character set as dots. */
final class Font {
    static final int WIDTH = 5;
    static final int HEIGHT = 8;
    /** The 5x10 font and its cursor row. */
    static final int TALL_HEIGHT = 11;

    private static final Map<Rom, Font> READ = new ConcurrentHashMap<>();

    private final byte[][] glyphs = new byte[256][TALL_HEIGHT];

    /** Reads the ROM's resource, which draws its characters side by side under the first one's code. */
    private Font(Rom rom) {
        int firstCode = 0;
        int y = 0;
        for (String line :
                Resources.text(Font.class, rom.name() + ".txt").lines().toList()) {
            if (line.startsWith("0x")) {
                firstCode = Integer.decode(line);
                y = 0;
            } else if (!line.isEmpty() && !line.startsWith(";")) {
                String bits = line.replace('#', '1').replace('.', '0');
                for (int at = 0, code = firstCode; at < bits.length(); at += WIDTH + 1, code++) {
                    glyphs[code][y] = (byte) Integer.parseInt(bits, at, at + WIDTH, 2);
                }
                y++;
            }
        }
    }

    /** Each is read when first asked for. */
    static Font of(Rom rom) {
        return READ.computeIfAbsent(rom, Font::new);
    }

    /** One row of a character, with bit 4 at the left. */
    int row(int code, int y) {
        return glyphs[code][y];
    }
}
