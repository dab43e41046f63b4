package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Rotation;

class RotationTest {
    @ParameterizedTest
    @CsvSource({"0, 0.5, 0.5", "90, 2.5, 0.5", "180, 4.5, 2.5", "270, 0.5, 4.5", "-90, 0.5, 4.5"})
    void everyPixelGoesUnchangedWhereTheTransformSays(int degrees, double cornerX, double cornerY) {
        Size size = new Size(5, 3);
        BufferedImage image = new BufferedImage(5, 3, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < 15; i++) {
            image.setRGB(i % 5, i / 5, 0x03102030 + i);
        }
        Rotation rotation = Rotation.ofDegrees(degrees);

        BufferedImage turned = rotation.apply(image);

        assertThat(new Size(turned.getWidth(), turned.getHeight())).isEqualTo(rotation.apply(size));
        assertThat(rotation.transform(size).transform(new Point2D.Double(0.5, 0.5), null))
                .isEqualTo(new Point2D.Double(cornerX, cornerY));
        for (int i = 0; i < 15; i++) {
            int row = i / 5;
            Point2D to = rotation.transform(size).transform(new Point2D.Double(i % 5 + 0.5, row + 0.5), null);
            assertThat(turned.getRGB((int) to.getX(), (int) to.getY())).isEqualTo(0x03102030 + i);
        }
    }
}
