package org.vitrine.source.folder;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.AttributeProvider;

/** The owner and the permissions of local files and folders. */
@ServiceProvider(service = AttributeProvider.class, position = 900)
@Messages({"OwnershipAttributes.owner=Owner", "OwnershipAttributes.permissions=Permissions"})
public final class OwnershipAttributes implements AttributeProvider {
    private static final Attribute<String> OWNER =
            Attribute.of("owner", Bundle.OwnershipAttributes_owner(), String.class, Function.identity());
    private static final Attribute<String> PERMISSIONS =
            Attribute.of("permissions", Bundle.OwnershipAttributes_permissions(), String.class, Function.identity());
    private static final List<Attribute<?>> ALL = List.of(OWNER, PERMISSIONS);

    @Override
    public List<Attribute<?>> attributes() {
        return ALL;
    }

    @Override
    public Optional<String> read(Entry entry, Attribute<?> attribute) throws IOException {
        URI location = entry.location();
        if (entry.isRemote() || !FileUris.SCHEME.equals(location.getScheme()) || location.getRawFragment() != null) {
            return Optional.empty();
        }
        Path path = FileUris.pathOf(location);
        return Optional.of(attribute.equals(OWNER) ? Files.getOwner(path).getName() : permissions(path));
    }

    private static String permissions(Path path) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (posix != null) {
            return PosixFilePermissions.toString(posix.readAttributes().permissions());
        }
        return (Files.isReadable(path) ? "r" : "-") + (Files.isWritable(path) ? "w" : "-");
    }
}
