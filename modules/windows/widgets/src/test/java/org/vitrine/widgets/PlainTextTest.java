package org.vitrine.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.FontMetrics;
import javax.swing.JLabel;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;

class PlainTextTest {
    @Test
    void aNameThatLooksLikeHtmlIsNotRenderedAsHtml() {
        String name = "<HTML><b>a.jpg";

        assertThat(new JLabel(name).getClientProperty(BasicHTML.propertyKey)).isNotNull();
        assertThat(new JLabel(PlainText.of(name)).getClientProperty(BasicHTML.propertyKey))
                .isNull();
        assertThat(PlainText.escaped("<a&b>")).isEqualTo("&lt;a&amp;b&gt;");
    }

    @Test
    void aLongNameKeepsItsStartAndItsEnd() {
        FontMetrics metrics = new JLabel().getFontMetrics(new Font(Font.DIALOG, Font.PLAIN, 12));

        String fitted = PlainText.fitted("holiday-in-the-mountains-of-somewhere-0042.jpg", metrics, 140);

        assertThat(fitted).startsWith("holiday").contains("…").endsWith("42.jpg");
        assertThat(metrics.stringWidth(fitted)).isLessThanOrEqualTo(140);
        assertThat(PlainText.fitted("a.jpg", metrics, 140)).isEqualTo("a.jpg");
    }

    @Test
    void aCutSplitsNoCharacter() {
        FontMetrics metrics = new JLabel().getFontMetrics(new Font(Font.DIALOG, Font.PLAIN, 12));
        String bird = Character.toString(0x1F426);

        for (int width = 60; width < 120; width++) {
            assertThat(PlainText.fitted(bird.repeat(80), metrics, width).replace(bird, ""))
                    .isEqualTo("…");
        }
    }
}
