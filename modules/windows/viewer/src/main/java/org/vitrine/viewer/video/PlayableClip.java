package org.vitrine.viewer.video;

import java.io.IOException;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.embedded.MotionPhoto;
import org.vitrine.image.provider.api.Description;
import org.vitrine.shell.api.ShownPairs;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.video.Ffmpeg;
import org.vitrine.video.Video;

/**
 * The moving picture that belongs to an item.
 *
 * @param file holds it
 */
record PlayableClip(Kind kind, Entry file) {

    enum Kind {
        VIDEO,
        LIVE_PHOTO,
        MOTION_PHOTO
    }

    @FunctionalInterface
    interface Use {
        void of(Video video) throws IOException;
    }

    /** For the event thread. A motion photo is known only once it has been read. */
    static Optional<PlayableClip> of(Entry item, Optional<Description> description) {
        if (item.isVideo()) {
            return Optional.of(new PlayableClip(Kind.VIDEO, item));
        }
        return ShownPairs.getDefault()
                .liveClipOf(item)
                .map(clip -> new PlayableClip(Kind.LIVE_PHOTO, clip))
                .or(() -> description
                        .flatMap(Description::videoLength)
                        .map(length -> new PlayableClip(Kind.MOTION_PHOTO, item)));
    }

    @Messages("PlayableClip.gone=the photo no longer holds a clip")
    void open(Use use) throws IOException {
        try (Bytes bytes = file.openBytes();
                Video video = kind == Kind.MOTION_PHOTO
                        ? Video.ofClip(
                                Ffmpeg.onPath(),
                                MotionPhoto.clipIn(bytes, /* searchEnd= */ true)
                                        .orElseThrow(() -> new IOException(Bundle.PlayableClip_gone())))
                        : Video.of(Ffmpeg.onPath(), file, bytes)) {
            use.of(video);
        }
    }
}
