package avrlab.report;

import avrlab.output.Html;
import avrlab.part.Picture;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The LCD's pictures as HTML, for any thread. Encoding one is most of a page's cost, and many tests of a class fail on
 * the same screen, so the latest are kept.
 */
final class LcdFigures {
    private static final int KEPT = 64;

    private final Map<Picture, String> latest = new LinkedHashMap<>(2 * KEPT, 1, true);

    String of(Picture lcd) {
        synchronized (latest) {
            String known = latest.get(lcd);
            if (known != null) {
                return known;
            }
        }
        String figure = "<figure>" + Html.image(lcd, "The LCD's dots")
                + "<figcaption>The LCD at that moment</figcaption></figure>";
        synchronized (latest) {
            latest.put(lcd, figure);
            if (latest.size() > KEPT) {
                latest.remove(latest.keySet().iterator().next());
            }
        }
        return figure;
    }
}
