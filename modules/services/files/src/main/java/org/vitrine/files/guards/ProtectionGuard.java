package org.vitrine.files.guards;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.Protection;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Entry;

/** Keeps favourites, and names that match the user's patterns, from being removed. */
@ServiceProvider(service = FileGuard.class, position = 100)
public final class ProtectionGuard implements FileGuard {
    private final ProtectionFile settings;

    public ProtectionGuard() {
        this(ProtectionFile.ofUser());
    }

    public ProtectionGuard(ProtectionFile settings) {
        this.settings = settings;
    }

    @Override
    @Messages({
        "# {0} - a pattern",
        "ProtectionGuard.pattern=it is protected by the pattern {0}",
        "ProtectionGuard.favourite=it is protected as a favourite",
        "ProtectionGuard.holdsFavourite=it is protected because it holds a favourite"
    })
    public Optional<String> refusal(FileAction action) throws IOException {
        if (!action.isRemoval()) {
            return Optional.empty();
        }
        Protection protection = settings.read();
        Entry item = action.item();
        String name = LocalPaths.isLocal(item) ? LocalPaths.name(LocalPaths.of(item)) : item.name();
        for (String pattern : protection.patterns()) {
            if (matches(pattern, name)) {
                return Optional.of(Bundle.ProtectionGuard_pattern(pattern));
            }
        }
        // The items in a folder are asked about one by one, and removing a link leaves its target.
        if (protection.favourites() && item.hasContent() && !item.isLink() && isOrHoldsFavourite(item)) {
            return Optional.of(
                    item.isFolder() ? Bundle.ProtectionGuard_holdsFavourite() : Bundle.ProtectionGuard_favourite());
        }
        return Optional.empty();
    }

    private static boolean isOrHoldsFavourite(Entry item) throws IOException {
        Catalog catalog = Catalog.getDefault();
        // Reading finds the marks of a file that another program has moved here.
        if (item.isMedia() && catalog.read(item).favourite()) {
            return true;
        }
        return !catalog.favouritesWithin(item.location()).isEmpty();
    }

    private static boolean matches(String pattern, String name) {
        String expression = FileNameRules.folded(pattern)
                .replaceAll("\\*+", "*")
                .codePoints()
                .mapToObj(unit -> switch (unit) {
                    case '*' -> ".*";
                    case '?' -> ".";
                    default -> Pattern.quote(Character.toString(unit));
                })
                .collect(Collectors.joining());
        return Pattern.compile(expression, Pattern.DOTALL)
                .matcher(FileNameRules.folded(name))
                .matches();
    }
}
