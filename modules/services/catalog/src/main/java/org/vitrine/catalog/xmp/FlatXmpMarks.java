package org.vitrine.catalog.xmp;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import java.util.Optional;
import org.vitrine.marks.api.Marks;

/**
 * Reads a packet as the rows of the first release remember it: flat tags, labels untranslated, no picks and no rotation.
 * Only against this can such a row tell another program's change from a mark that is merely understood better now.
 */
final class FlatXmpMarks {
    private FlatXmpMarks() {}

    /** @param standard what the packet's standard fields state */
    static Marks over(Marks below, XMPMeta packet, StatedMarks standard) throws XMPException {
        XmpMarkFields fields = new XmpMarkFields(packet);
        Optional<String> darktable = fields.readDarktableLabel();
        Optional<String> digikam = fields.readDigikamLabel();
        return standard.over(below)
                .withRating(fields.readStars().orElse(below.rating()))
                .withLabel(
                        fields.readLabel().or(() -> darktable).or(() -> digikam).orElse(below.label()))
                .withTags(new XmpKeywords(packet).readFlat().orElse(below.tags()))
                .withRotation(0);
    }
}
