package org.vitrine.widgets;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.net.URI;
import javax.swing.Icon;
import org.openide.util.ImageUtilities;
import org.vitrine.source.api.Entry;

/** The app's SVG icons. One grey serves both themes, since the platform keeps an icon once it has loaded it. */
public final class Icons {
    /** The folder of the icons, for action registrations. */
    public static final String BASE = "org/vitrine/widgets/icons/";

    private Icons() {}

    public static Icon get(String name) {
        return ImageUtilities.loadIcon(path(name));
    }

    /** In the colour of the theme's text, and faint while its button is disabled. */
    public static Icon forButton(String name) {
        return new ButtonIcon(get(name));
    }

    public static String path(String name) {
        return BASE + name + ".svg";
    }

    /** The name of the icon that stands for an entry. */
    public static String nameFor(Entry entry) {
        return switch (entry.kind()) {
            case IMAGE -> entry.isLocked() ? "lock" : "image";
            case FILE -> entry.isLocked() ? "lock" : entry.isVideo() ? "video" : "file";
            case FOLDER ->
                !entry.hasContent()
                        ? "folder"
                        : entry.isOrdered()
                                        || (entry.isRemote()
                                                && entry.extension().isEmpty())
                                ? "gallery"
                                : "archive";
        };
    }

    /** The name of a folder's own icon, if it has one, and otherwise the plain name that is given. */
    public static String nameFor(URI folder, String plain) {
        return FolderLook.find(folder)
                .map(FolderLook.Look::icon)
                .orElse(LocalFiles.shortened(folder).equals("~") ? "home" : plain);
    }

    /** An icon at another size, still sharp. */
    public static Icon scaled(String name, int side) {
        Icon icon = get(name);
        return new Icon() {
            @Override
            public void paintIcon(Component component, Graphics graphics, int x, int y) {
                Graphics2D g = (Graphics2D) graphics.create();
                double scale = (double) side / icon.getIconWidth();
                g.translate(x, y);
                g.scale(scale, scale);
                icon.paintIcon(component, g, 0, 0);
                g.dispose();
            }

            @Override
            public int getIconWidth() {
                return side;
            }

            @Override
            public int getIconHeight() {
                return side;
            }
        };
    }
}
