package org.vitrine.files.trash;

import com.sun.security.auth.module.NTSystem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.vitrine.companions.BaseName;
import org.vitrine.files.disk.LocalPaths;

/**
 * The Recycle Bin of Windows 10 and later: the item as $R..., and beside it a $I... that says where it was. The shell's
 * own call does not tell where the item went, and deletes it for good on a drive without a bin.
 *
 * @param user the security identifier, which names the user's bin
 */
record RecycleBin(UnaryOperator<Path> driveOf, Supplier<String> user) implements Trash {
    private static final long FORMAT = 2;
    private static final int HEADER_BYTES = 28;
    private static final Instant WINDOWS_EPOCH = Instant.parse("1601-01-01T00:00:00Z");
    private static final long TICKS_PER_MILLISECOND = 10_000;

    static String currentUser() {
        return new NTSystem().getUserSID();
    }

    @Override
    public Optional<Slot> slotFor(Path item) throws IOException {
        Path real = LocalPaths.real(item);
        Path bin = driveOf.apply(real).resolve("$Recycle.Bin").resolve(user.get());
        if (!Files.isDirectory(bin)) {
            return Optional.empty();
        }
        String name = LocalPaths.name(item);
        String extension = name.substring(BaseName.of(name).length());
        while (true) {
            String key = UUID.randomUUID().toString().substring(0, 6).toUpperCase(Locale.ROOT) + extension;
            Path file = bin.resolve("$R" + key);
            Path receipt = bin.resolve("$I" + key);
            if (!LocalPaths.exists(file) && !LocalPaths.exists(receipt)) {
                return Optional.of(new Slot(file, Optional.of(new Receipt(receipt, describe(real)))));
            }
        }
    }

    private static ByteBuffer describe(Path item) throws IOException {
        byte[] path = (item + "\0").getBytes(StandardCharsets.UTF_16LE);
        return ByteBuffer.allocate(HEADER_BYTES + path.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(FORMAT)
                .putLong(LocalPaths.attributes(item).size())
                .putLong(Duration.between(WINDOWS_EPOCH, Instant.now()).toMillis() * TICKS_PER_MILLISECOND)
                .putInt(path.length / 2)
                .put(path)
                .flip();
    }
}
