package avrlab.parts.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DotPictureTest {
    private static DotPicture picture(int lastRow, boolean backlight) {
        return new DotPicture(new int[][][] {{{1, 2}, {3, lastRow}}}, backlight);
    }

    @Test
    void picturesAreEqualOnlyIfEveryDotAndTheBacklightAre() {
        assertThat(picture(4, true))
                .isEqualTo(picture(4, true))
                .hasSameHashCodeAs(picture(4, true))
                .isNotEqualTo(picture(5, true))
                .isNotEqualTo(picture(4, false));
    }
}
