package avrlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import avrlab.output.Html;
import avrlab.part.Picture;
import org.junit.jupiter.api.Test;

class LcdFiguresTest {
    private record Bar(int width, int height) implements Picture {
        @Override
        public int rgb(int x, int y) {
            return x;
        }
    }

    private final LcdFigures figures = new LcdFigures();

    @Test
    void anEqualPictureIsNotEncodedAgain() {
        assertThat(figures.of(new Bar(4, 2))).isSameAs(figures.of(new Bar(4, 2)));
    }

    @Test
    void eachOfManyPicturesGetsItsOwnFigureAndTheOldestIsDropped() {
        String first = figures.of(new Bar(1, 1));
        for (int width = 2; width < 100; width++) {
            assertThat(figures.of(new Bar(width, 1))).contains(Html.image(new Bar(width, 1), "The LCD's dots"));
        }

        assertThat(figures.of(new Bar(1, 1))).isEqualTo(first).isNotSameAs(first);
    }
}
