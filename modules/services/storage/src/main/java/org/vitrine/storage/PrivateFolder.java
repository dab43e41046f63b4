package org.vitrine.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Closes one of Vitrine's folders to everyone but its owner, which covers all that is ever written beneath it. It runs
 * at every start, where a folder that is closed already costs one look, and before there is a log.
 *
 * @param subfolders where Vitrine keeps private things in it
 * @param files the private files that lie in it directly
 * @param others a pattern of the other names that Vitrine puts there
 */
record PrivateFolder(Path folder, List<String> subfolders, List<String> files, String others) {
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    void closeToOthers() {
        try {
            if (!Files.exists(folder)) {
                create(folder);
            } else if (!OWNER_ONLY.containsAll(Files.getPosixFilePermissions(folder))) {
                if (isVitrinesOwn()) {
                    restrict(folder);
                } else {
                    closeOwnParts();
                }
            }
        } catch (IOException | UnsupportedOperationException withoutPermissions) {
            // Windows and FAT have none to set, and a folder that cannot be written is reported when it is needed.
        }
    }

    /** A {@code data} in VITRINE_HOME, or what a link points at, may be a folder that the user has for other things. */
    private boolean isVitrinesOwn() {
        if (folder.endsWith("vitrine") && !Files.isSymbolicLink(folder)) {
            return true;
        }
        String[] names = folder.toFile().list();
        Pattern known = Pattern.compile(others + "|\\.DS_Store|.*\\.part");
        return names != null
                && List.of(names).stream()
                        .allMatch(name -> subfolders.contains(name)
                                || files.contains(name)
                                || known.matcher(name).matches());
    }

    /** They are made now, since what is made later would get the umask's permissions. */
    private void closeOwnParts() throws IOException {
        for (String name : subfolders) {
            if (!Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                create(folder.resolve(name));
            }
            restrictUnlessLink(folder.resolve(name));
        }
        for (String name : files) {
            folder.resolve(name).toFile().createNewFile();
            restrictUnlessLink(folder.resolve(name));
        }
    }

    private static void create(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.setPosixFilePermissions(folder, OWNER_ONLY);
    }

    private static void restrictUnlessLink(Path path) throws IOException {
        if (!Files.isSymbolicLink(path)) {
            restrict(path);
        }
    }

    private static void restrict(Path path) throws IOException {
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(path);
        if (permissions.retainAll(OWNER_ONLY)) {
            Files.setPosixFilePermissions(path, permissions);
        }
    }
}
