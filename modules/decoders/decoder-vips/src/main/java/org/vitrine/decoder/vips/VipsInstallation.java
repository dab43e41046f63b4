package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.storage.SharedSettings;

/** Finds and starts libvips at the first need, and says what to do when it or one of its loaders is missing. */
final class VipsInstallation {
    private static final Logger LOG = Logger.getLogger(VipsInstallation.class.getName());

    private final HostSystem host;
    private final Map<String, String> environment;
    private boolean searched;
    private @Nullable Vips vips;

    VipsInstallation(HostSystem host, Map<String, String> environment) {
        this.host = host;
        this.environment = environment;
    }

    static VipsInstallation ofThisSystem() {
        return new VipsInstallation(HostSystem.named(System.getProperty("os.name", "")), System.getenv());
    }

    /** The library, if it can run this loader. */
    @Messages({
        "# {0} - format",
        "# {1} - why libvips is not in use",
        "VipsInstallation.needed={0} needs libvips, which is {1}",
        "# {0} - format",
        "# {1} - version",
        "# {2} - how to install",
        "VipsInstallation.noLoader=libvips {1} is installed without support for {0}: {2}"
    })
    Vips require(VipsLoader loader, ImageFormat format) throws DecoderUnavailableException {
        Vips found = find().orElse(null);
        if (found == null) {
            throw new DecoderUnavailableException(Bundle.VipsInstallation_needed(format.name(), absence()));
        }
        if (!found.has(loader)) {
            throw new DecoderUnavailableException(
                    Bundle.VipsInstallation_noLoader(format.name(), found.version(), host.installAdvice()));
        }
        return found;
    }

    @Messages({
        "VipsInstallation.off=turned off: unset VITRINE_NATIVE",
        "VipsInstallation.offInOptions=turned off: turn it on in Options, under Decoders",
        "# {0} - how to install",
        "VipsInstallation.absent=not installed in version 8.14 or later: {0}"
    })
    String absence() {
        if (isOff()) {
            return Bundle.VipsInstallation_off();
        }
        return SharedSettings.current().usesLibvips()
                ? Bundle.VipsInstallation_absent(host.installAdvice())
                : Bundle.VipsInstallation_offInOptions();
    }

    synchronized Optional<Vips> find() {
        if (isOff() || !SharedSettings.current().usesLibvips()) {
            return Optional.empty();
        }
        if (!searched) {
            searched = true;
            vips = search();
        }
        return Optional.ofNullable(vips);
    }

    /** Whether {@link #find} would answer without loading anything. */
    synchronized boolean isSettled() {
        return searched || isOff() || !SharedSettings.current().usesLibvips();
    }

    private boolean isOff() {
        return "off".equalsIgnoreCase(environment.get("VITRINE_NATIVE"));
    }

    private @Nullable Vips search() {
        for (String candidate : host.candidates(environment)) {
            try {
                host.prepareToLoad(candidate);
                return Vips.start(candidate);
            } catch (IOException | LinkageError unusable) {
                LOG.log(Level.FINE, candidate, unusable);
            }
        }
        return null;
    }
}
