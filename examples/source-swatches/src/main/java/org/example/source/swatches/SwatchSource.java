package org.example.source.swatches;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.source.spi.SourceProvider;

/** Owns a URI scheme: {@code swatches://all/} is a folder, and {@code swatches://all/ff8000.png} a picture in it. */
@ServiceProvider(service = SourceProvider.class)
public final class SwatchSource implements SourceProvider {
    private static final List<String> LISTED = List.of("000020.png", "00ff00.png", "ff8000.png");
    private static final int SIDE = 256;

    @Override
    public String displayName() {
        return "Colour Swatches";
    }

    @Override
    public Set<String> schemes() {
        return Set.of("swatches");
    }

    @Override
    public Entry resolve(URI location) throws IOException {
        RemotePath path = RemotePath.of(location);
        if (path.names().isEmpty()) {
            return Entry.builder(path.location(true), "Swatches")
                    .folder(sink -> {
                        for (String name : LISTED) {
                            sink.accept(swatch(path.child(name)));
                        }
                    })
                    .build();
        } else if (path.names().size() == 1 && path.name().matches("\\p{XDigit}{6}\\.png")) {
            return swatch(path);
        }
        throw new NoSuchFileException(location.toString());
    }

    @Override
    public Optional<URI> parentOf(URI location) {
        return RemotePath.of(location).parent().map(parent -> parent.location(true));
    }

    private static Entry swatch(RemotePath path) {
        return Entry.builder(path.location(false), path.name())
                .content(() -> png(Integer.parseInt(path.name(), 0, 6, 16)))
                .build();
    }

    private static InputStream png(int colour) throws IOException {
        int[] pixels = new int[SIDE * SIDE];
        Arrays.fill(pixels, colour);
        BufferedImage picture = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, SIDE, SIDE, pixels, 0, SIDE);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", file);
        return new ByteArrayInputStream(file.toByteArray());
    }
}
