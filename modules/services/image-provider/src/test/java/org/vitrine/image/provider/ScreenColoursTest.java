package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.containers.appearance.NamedColourSpace;
import org.vitrine.image.provider.api.ScreenColours;

class ScreenColoursTest {

    private final ScreenColours colours = new ScreenColours();
    private final BufferedImage picture = new BufferedImage(1, 70, BufferedImage.TYPE_INT_ARGB);

    @Test
    void aWideMonitorGetsLessRedForTheSameColourAndThePictureStays() throws IOException {
        picture.setRGB(0, 69, 0x80ff0000);

        colours.useProfile(NamedColourSpace.ADOBE_RGB.profile());

        // The red of sRGB is 219, 0, 0 in Adobe RGB.
        Color shown = new Color(colours.of(picture).getRGB(0, 69), true);
        assertThat(shown.getRed()).isCloseTo(219, within(2));
        assertThat(shown.getAlpha()).isEqualTo(0x80);
        assertThat(picture.getRGB(0, 69)).isEqualTo(0x80ff0000);
    }

    @Test
    void whatIsNoProfileOfAColourScreenIsRefused() {
        for (byte[] wrong : List.of(
                new byte[200], ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData())) {
            assertThatIOException().isThrownBy(() -> colours.useProfile(wrong));
        }
        assertThat(colours.of(picture)).isSameAs(picture);
    }
}
