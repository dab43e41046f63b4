package org.vitrine.files.trash;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Trash of macOS, through NSFileManager. Newer systems keep programs from looking into its folders, but the call
 * says where the item went, which is all that undo needs.
 */
final class MacTrash implements Trash {
    /** NSFeatureUnsupportedError: the volume has no trash. */
    private static final long UNSUPPORTED = 3328;

    @Override
    public Optional<Slot> slotFor(Path item) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> putBySystem(Path item) throws IOException {
        try {
            Pointer pool = object(classNamed("NSAutoreleasePool"), "new");
            try {
                return put(item);
            } finally {
                send(Void.class, pool, "drain");
            }
        } catch (LinkageError e) {
            throw new IOException(e);
        }
    }

    private static Optional<Path> put(Path item) throws IOException {
        byte[] path = (item + "\0").getBytes(StandardCharsets.UTF_8);
        Pointer url = object(
                classNamed("NSURL"), "fileURLWithPath:", object(classNamed("NSString"), "stringWithUTF8String:", path));
        Pointer manager = object(classNamed("NSFileManager"), "defaultManager");
        PointerByReference place = new PointerByReference();
        PointerByReference error = new PointerByReference();
        Object done = send(Byte.class, manager, "trashItemAtURL:resultingItemURL:error:", url, place, error);
        if (!Objects.equals(done, (byte) 0)) {
            return Optional.of(Path.of(text(object(place.getValue(), "path"))));
        } else if (Objects.equals(send(Long.class, error.getValue(), "code"), UNSUPPORTED)) {
            return Optional.empty();
        }
        throw new IOException(text(object(error.getValue(), "localizedDescription")));
    }

    private static String text(Pointer string) {
        return object(string, "UTF8String").getString(0, StandardCharsets.UTF_8.name());
    }

    private static Pointer classNamed(String name) {
        return foundation().getFunction("objc_getClass").invokePointer(new Object[] {name});
    }

    private static Pointer object(Pointer receiver, String selector, Object... arguments) {
        return (Pointer) Objects.requireNonNull(send(Pointer.class, receiver, selector, arguments), selector);
    }

    private static @Nullable Object send(Class<?> result, Pointer receiver, String selector, Object... arguments) {
        Pointer registered = foundation().getFunction("sel_registerName").invokePointer(new Object[] {selector});
        Object[] all = Stream.concat(Stream.of(receiver, registered), Stream.of(arguments))
                .toArray();
        return foundation().getFunction("objc_msgSend").invoke(result, all);
    }

    /** It brings the Objective-C runtime along. */
    private static NativeLibrary foundation() {
        return NativeLibrary.getInstance("Foundation");
    }
}
