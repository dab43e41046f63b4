package org.vitrine.companions;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.vitrine.containers.chunks.MovieLength;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.LruMap;

/** The Live Photos among some entries, which may lie in several folders. It never changes, so any thread may ask. */
public final class LiveClips {

    public static final LiveClips NONE = new LiveClips(Map.of());

    private static final Logger LOG = Logger.getLogger(LiveClips.class.getName());

    /** A clip lasts about three seconds. */
    private static final Duration LONGEST = Duration.ofSeconds(6);

    private static final long MAX_BYTES = 32 << 20;

    /** A folder is arranged again at each key of a filter. */
    private static final Map<Entry, Boolean> MEASURED = Collections.synchronizedMap(new LruMap<>(50_000));

    private final Map<URI, Entry> clipsByPhoto;

    private LiveClips(Map<URI, Entry> clipsByPhoto) {
        this.clipsByPhoto = clipsByPhoto;
    }

    /** Reads the header of each local video that is named like a photo's clip. */
    public static LiveClips among(List<Entry> entries) {
        Map<String, Entry> videos = new HashMap<>();
        for (Entry entry : entries) {
            if (entry.isVideo()) {
                SidecarKind.LIVE_CLIP.stemOf(entry.name()).ifPresent(stem -> videos.put(folderOf(entry) + stem, entry));
            }
        }
        Map<URI, Entry> clips = new HashMap<>();
        for (Entry photo : videos.isEmpty() ? List.<Entry>of() : entries) {
            SidecarKind.LIVE_CLIP.stemsFor(photo.name(), true).stream()
                    .flatMap(stem -> Stream.ofNullable(videos.get(folderOf(photo) + stem.text())))
                    .filter(video -> photo.hasContent() && isLikelyShort(video))
                    .findFirst()
                    .ifPresent(clip -> clips.put(photo.location(), clip));
        }
        return new LiveClips(clips);
    }

    /**
     * Tells a clip from a film that has a photo's name by chance, and must not be hidden or trashed with it. A video whose
     * length cannot be read is judged by its size.
     */
    public static boolean isShort(Entry video) {
        if (!video.hasContent() || video.size().orElse(0) > MAX_BYTES) {
            return false;
        }
        try (Bytes bytes = video.openBytes()) {
            return MovieLength.of(bytes).orElse(Duration.ZERO).compareTo(LONGEST) <= 0;
        } catch (IOException e) {
            LOG.log(Level.FINE, "The length of the video is unknown", e);
            return true;
        }
    }

    public Optional<Entry> of(Entry photo) {
        return clipsByPhoto.isEmpty() ? Optional.empty() : Optional.ofNullable(clipsByPhoto.get(photo.location()));
    }

    public Set<Entry> clips() {
        return Set.copyOf(clipsByPhoto.values());
    }

    /** What would have to be downloaded or unpacked is judged by its size. */
    private static boolean isLikelyShort(Entry video) {
        if (video.isRemote() || video.location().getRawFragment() != null) {
            return video.size().orElse(0) <= MAX_BYTES;
        }
        Boolean known = MEASURED.get(video);
        boolean isShort = known != null ? known : isShort(video);
        MEASURED.put(video, isShort);
        return isShort;
    }

    private static String folderOf(Entry entry) {
        String location = entry.location().toString();
        return location.substring(0, location.lastIndexOf('/') + 1);
    }
}
