package org.vitrine.widgets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.Action;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileStateInvalidException;
import org.openide.filesystems.FileUtil;

/** Reads what the modules and the user have registered. */
public final class LayerFiles {
    private LayerFiles() {}

    /** In the order of their positions; none if there is no such folder. */
    public static List<FileObject> childrenOf(String folder) {
        FileObject found = FileUtil.getConfigFile(folder);
        return found == null ? List.of() : FileUtil.getOrder(List.of(found.getChildren()), false);
    }

    /** The files of a folder and of all the folders in it. */
    public static List<FileObject> filesWithin(String folder) {
        return childrenOf(folder).stream()
                .flatMap(child -> child.isFolder() ? filesWithin(child.getPath()).stream() : Stream.of(child))
                .toList();
    }

    public static String displayNameOf(FileObject file) {
        try {
            return file.getFileSystem().getDecorator().annotateName(file.getName(), Set.of(file));
        } catch (FileStateInvalidException gone) {
            return file.getName();
        }
    }

    public static Optional<Action> actionOf(FileObject file) {
        return Optional.ofNullable(FileUtil.getConfigObject(file.getPath(), Action.class));
    }
}
