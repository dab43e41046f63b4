package org.vitrine.viewer.video;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.source.api.Entry;
import org.vitrine.video.VideoTime;
import org.vitrine.widgets.CellDecoration;
import org.vitrine.widgets.TextBadge;

/** Says on a thumbnail that it moves: a video's length, or the kind of photo. */
@ServiceProvider(service = CellDecoration.class, position = 150)
@Messages({"ClipBadge.video=Video", "ClipBadge.live=Live", "ClipBadge.motion=Motion"})
public final class ClipBadge implements CellDecoration {

    @Override
    public void paint(Graphics2D g, Entry entry, Rectangle picture) {
        describe(entry)
                .forEach(text ->
                        TextBadge.paint(g, entry.isVideo() ? "► " + text : text, picture, TextBadge.Corner.TOP_LEFT));
    }

    @Override
    public List<String> describe(Entry entry) {
        Optional<Description> description = entry.isMedia()
                ? ImageProvider.getDefault().peekWhole(entry, 0).map(Picture::description)
                : Optional.empty();
        return PlayableClip.of(entry, description).stream()
                .map(clip -> switch (clip.kind()) {
                    case VIDEO ->
                        description
                                .flatMap(Description::videoLength)
                                .filter(length -> !length.isZero())
                                .map(VideoTime::text)
                                .orElse(Bundle.ClipBadge_video());
                    case LIVE_PHOTO -> Bundle.ClipBadge_live();
                    case MOTION_PHOTO -> Bundle.ClipBadge_motion();
                })
                .toList();
    }

    /** The cells are painted again anyway when a thumbnail or a listing arrives. */
    @Override
    public void onChange(Runnable listener) {}
}
