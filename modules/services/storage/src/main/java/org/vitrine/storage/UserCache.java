package org.vitrine.storage;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The caches in the user's cache folder, each bounded as the {@link SharedSettings} say. */
public enum UserCache {
    THUMBNAILS("thumbnails", 1),
    PYRAMIDS("pyramids", 8),
    WEB("http", 2),
    UNPACKED("unpacked", 4);

    private static final Map<UserCache, DiskCache> OPEN = new ConcurrentHashMap<>();

    private final String folder;
    private final long defaultGibibytes;

    UserCache(String folder, long defaultGibibytes) {
        this.folder = folder;
        this.defaultGibibytes = defaultGibibytes;
    }

    public DiskCache disk() {
        return OPEN.computeIfAbsent(
                this,
                cache -> new DiskCache(
                        Directories.current().cache().resolve(folder),
                        () -> SharedSettings.current().limitOf(cache)));
    }

    String folder() {
        return folder;
    }

    long defaultLimit() {
        return defaultGibibytes << 30;
    }
}
