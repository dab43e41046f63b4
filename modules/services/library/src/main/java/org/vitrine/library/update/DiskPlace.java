package org.vitrine.library.update;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.source.api.Entry;

/**
 * Tells a folder whose drive was unplugged from one that was emptied or removed.
 *
 * @param identity what the folder has and an empty mount point in its place has not; empty if it is no local folder
 * @param mount whether a drive is mounted there
 */
record DiskPlace(String identity, boolean mount) {
    private static final Logger LOG = Logger.getLogger(DiskPlace.class.getName());
    private static final DiskPlace NONE = new DiskPlace("", false);
    private static final boolean UNIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix");

    static DiskPlace of(Entry folder) {
        if (folder.hasContent()
                || !"file".equals(folder.location().getScheme())
                || folder.location().getRawFragment() != null) {
            return NONE;
        }
        try {
            Path path = Path.of(folder.location());
            if (!UNIX) {
                return new DiskPlace(Files.getAttribute(path, "creationTime").toString(), false);
            }
            Map<String, Object> own = Files.readAttributes(path, "unix:dev,ino");
            Object parentDevice = Files.getAttribute(Objects.requireNonNullElse(path.getParent(), path), "unix:dev");
            return new DiskPlace(own.get("dev") + ":" + own.get("ino"), !parentDevice.equals(own.get("dev")));
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "Its listing reports this", e);
            return NONE;
        }
    }
}
