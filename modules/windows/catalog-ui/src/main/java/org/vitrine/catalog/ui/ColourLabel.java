package org.vitrine.catalog.ui;

import java.awt.Color;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.marks.api.Marks;

/** The labels that have a colour, under the English names that XMP uses for them. */
@Messages({
    "ColourLabel.Red=Red",
    "ColourLabel.Yellow=Yellow",
    "ColourLabel.Green=Green",
    "ColourLabel.Blue=Blue",
    "ColourLabel.Purple=Purple"
})
enum ColourLabel {
    RED("Red", 0xE5534B),
    YELLOW("Yellow", 0xE8C547),
    GREEN("Green", 0x57AB5A),
    BLUE("Blue", 0x539BF5),
    PURPLE("Purple", 0xB083F0);

    private final String stored;
    private final int rgb;

    ColourLabel(String stored, int rgb) {
        this.stored = stored;
        this.rgb = rgb;
    }

    static Optional<ColourLabel> of(Marks marks) {
        return Stream.of(values()).filter(label -> label.isOn(marks)).findFirst();
    }

    String stored() {
        return stored;
    }

    String displayName() {
        return NbBundle.getMessage(ColourLabel.class, "ColourLabel." + stored);
    }

    Color colour() {
        return new Color(rgb);
    }

    boolean isOn(Marks marks) {
        return stored.equalsIgnoreCase(marks.label());
    }
}
