package org.vitrine.plugins.api;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;

/** Installs plugins into the settings folder, where they outlast an upgrade of the app, and removes them. */
public final class PluginFolder {
    private static final Pattern DISABLED = Pattern.compile("name=[\"']enabled[\"']\\s*>\\s*false");
    private static final List<String> SHIPPED =
            List.of("platform/lib", "platform/core", "platform/modules", "vitrine/modules");

    private final Path installation;
    private final Path settings;

    /** @param installation the folder that holds the app's clusters */
    public PluginFolder(Path installation, Path settings) {
        this.installation = installation;
        this.settings = settings;
    }

    public List<Plugin> list() throws IOException {
        List<Plugin> plugins = new ArrayList<>();
        for (ModuleManifest module : installed()) {
            plugins.add(describe(module));
        }
        return plugins;
    }

    /** Installs or replaces a plugin. One that is refused leaves everything as it was. */
    @Messages({"# {0} - a module", "PluginFolder.shipped=it would replace {0}, which is a part of Vitrine"})
    public Plugin install(Path file) throws IOException {
        Path staging = Files.createTempDirectory(Files.createDirectories(settings.resolve("var")), "plugin");
        try {
            Nbm nbm = Nbm.unpack(file, staging);
            ModuleManifest module = nbm.module();
            Map<String, String> versions = new HashMap<>();
            for (String folder : SHIPPED) {
                ModuleManifest.allIn(installation.resolve(folder))
                        .forEach(other -> versions.put(other.codeName(), other.version()));
            }
            if (versions.containsKey(module.codeName())) {
                throw new IOException(Bundle.PluginFolder_shipped(module.codeName()));
            }
            installed().forEach(other -> versions.put(other.codeName(), other.version()));
            module.checkNeeds(versions);
            if (!nbm.checksums().containsKey(statusOf(module))) {
                throw new IOException(Bundle.Nbm_notPlugin());
            }
            moveIn(nbm, staging, String.valueOf(file.getFileName()));
            return describe(module);
        } finally {
            try (Stream<Path> left = Files.walk(staging)) {
                for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    /** @param name a code name, or a display name in any letter case */
    @Messages({
        "PluginFolder.unknown=no plugin of this name is installed",
        "PluginFolder.ambiguous=several plugins have this name; give the code name",
        "# {0} - a plugin",
        "PluginFolder.needed=the plugin {0} needs it"
    })
    public Plugin remove(String name) throws IOException {
        List<ModuleManifest> modules = installed();
        List<ModuleManifest> named = modules.stream()
                .filter(module ->
                        module.codeName().equals(name) || module.displayName().equalsIgnoreCase(name))
                .toList();
        if (named.size() != 1) {
            throw new IOException(named.isEmpty() ? Bundle.PluginFolder_unknown() : Bundle.PluginFolder_ambiguous());
        }
        ModuleManifest module = named.get(0);
        for (ModuleManifest other : modules) {
            if (List.of(other.dependencies().split("[,/\\s>=]+")).contains(module.codeName())) {
                throw new IOException(Bundle.PluginFolder_needed(other.displayName()));
            }
        }
        Plugin removed = describe(module);
        Path tracking = settings.resolve(UpdateTracking.pathOf(module));
        Files.deleteIfExists(settings.resolve(statusOf(module)));
        delete(UpdateTracking.read(tracking));
        Files.deleteIfExists(module.jar());
        Files.deleteIfExists(tracking);
        invalidateCaches();
        return removed;
    }

    private void moveIn(Nbm nbm, Path staging, String origin) throws IOException {
        Path tracking = settings.resolve(UpdateTracking.pathOf(nbm.module()));
        Set<String> obsolete = UpdateTracking.read(tracking);
        obsolete.removeAll(nbm.checksums().keySet());
        delete(obsolete);
        UpdateTracking.write(tracking, nbm, origin);
        // A running window loads the module as soon as its status file appears, so that comes last.
        String status = statusOf(nbm.module());
        for (String name : nbm.checksums().keySet().stream()
                .sorted(Comparator.comparing(status::equals))
                .toList()) {
            Path target = settings.resolve(name);
            Files.createDirectories(target.getParent());
            Files.move(staging.resolve(name), target, StandardCopyOption.REPLACE_EXISTING);
        }
        invalidateCaches();
    }

    private void delete(Set<String> names) throws IOException {
        for (String name : names) {
            Files.deleteIfExists(Nbm.inside(settings, name));
        }
    }

    /** The platform keeps its start-up caches for as long as this file's time stays the same. */
    private void invalidateCaches() throws IOException {
        Files.setLastModifiedTime(
                Files.write(settings.resolve(".lastModified"), new byte[0]), FileTime.from(Instant.now()));
    }

    private List<ModuleManifest> installed() throws IOException {
        return ModuleManifest.allIn(settings.resolve("modules"));
    }

    private Plugin describe(ModuleManifest module) throws IOException {
        Path status = settings.resolve(statusOf(module));
        boolean enabled = Files.exists(status)
                && !DISABLED.matcher(Files.readString(status, StandardCharsets.ISO_8859_1))
                        .find();
        return new Plugin(module.codeName(), module.displayName(), module.version(), enabled);
    }

    private static String statusOf(ModuleManifest module) {
        return "config/Modules/" + module.fileName() + ".xml";
    }
}
