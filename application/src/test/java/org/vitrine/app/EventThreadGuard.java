package org.vitrine.app;

import static net.bytebuddy.matcher.ElementMatchers.isPublic;
import static net.bytebuddy.matcher.ElementMatchers.named;
import static net.bytebuddy.matcher.ElementMatchers.namedOneOf;
import static net.bytebuddy.matcher.ElementMatchers.none;
import static net.bytebuddy.matcher.ElementMatchers.not;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import net.bytebuddy.agent.builder.AgentBuilder;
import net.bytebuddy.asm.Advice;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.matcher.ElementMatcher;

/**
 * A Java agent that logs an exception for each call that uses a file, the network, SQL or another program on the event
 * thread. It rewrites the classes that all such calls go through, so a quick call is caught like a slow one.
 */
public final class EventThreadGuard {
    static final String LOGGER_NAME = "org.vitrine.app.EventThreadGuard";
    private static final Logger LOG = Logger.getLogger(LOGGER_NAME);

    private EventThreadGuard() {}

    public static void premain(String options, Instrumentation instrumentation) {
        LOG.setFilter(new ForbiddenCalls());
        for (Module module : List.of(Object.class.getModule(), HttpClient.class.getModule())) {
            instrumentation.redefineModule(
                    module, Set.of(Logger.class.getModule()), Map.of(), Map.of(), Set.of(), Map.of());
        }
        AgentBuilder agent = new AgentBuilder.Default()
                .disableClassFormatChanges()
                .with(AgentBuilder.RedefinitionStrategy.RETRANSFORMATION)
                .with(AgentBuilder.Listener.StreamWriting.toSystemError().withErrorsOnly())
                .ignore(none());
        Map<String, ElementMatcher<MethodDescription>> watched = new HashMap<>();
        Stream.of("FileInputStream", "FileOutputStream", "RandomAccessFile")
                .forEach(name -> watched.put("java.io." + name, named("open")));
        watched.put(
                "java.io.File",
                namedOneOf(
                        "exists",
                        "isFile",
                        "isDirectory",
                        "canRead",
                        "canWrite",
                        "length",
                        "lastModified",
                        "list",
                        "listFiles",
                        "createNewFile",
                        "mkdir",
                        "delete",
                        "renameTo",
                        "getCanonicalPath"));
        Stream.of("Unix", "Linux", "Windows")
                .forEach(system -> watched.put(
                        "sun.nio.fs." + system + "FileSystemProvider",
                        isPublic().and(not(namedOneOf("getScheme", "getFileSystem", "getPath")))));
        watched.put("sun.nio.fs.UnixPath", named("toRealPath"));
        watched.put("sun.nio.ch.FileChannelImpl", namedOneOf("read", "write", "force", "size", "lock"));
        watched.put("java.net.InetAddress", named("getAllByName0"));
        watched.put("sun.nio.ch.NioSocketImpl", namedOneOf("connect", "read", "write", "accept"));
        watched.put("sun.nio.ch.SocketChannelImpl", namedOneOf("connect", "read", "write"));
        watched.put("jdk.internal.net.http.HttpClientImpl", named("send"));
        watched.put("org.sqlite.core.DB", namedOneOf("open", "exec", "prepare", "execute"));
        watched.put("java.lang.ProcessBuilder", named("start"));
        for (Map.Entry<String, ElementMatcher<MethodDescription>> type : watched.entrySet()) {
            agent = agent.type(named(type.getKey()))
                    .transform((builder, description, loader, module, domain) ->
                            builder.visit(Advice.to(Report.class).on(type.getValue())));
        }
        agent.installOn(instrumentation);
    }

    /** Writes a jar of the agent into a folder, and gives the option that loads it into another JVM. */
    static String javaOption(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.putValue("Manifest-Version", "1.0");
        attributes.putValue("Premain-Class", EventThreadGuard.class.getName());
        attributes.putValue("Can-Retransform-Classes", "true");
        attributes.putValue(
                "Class-Path",
                Advice.class.getProtectionDomain().getCodeSource().getLocation().toString());
        Path jar = Files.createTempFile(folder, ".guard", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Class<?> type : List.of(EventThreadGuard.class, Report.class, ForbiddenCalls.class)) {
                String name = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(name));
                try (InputStream in = type.getResourceAsStream("/" + name)) {
                    in.transferTo(out);
                }
            }
        }
        return "-javaagent:" + jar;
    }

    /** Is copied into the watched methods, where nothing but the JDK can be seen. So it speaks through a logger. */
    static final class Report {
        private Report() {}

        @Advice.OnMethodEnter
        static void enter(
                @Advice.Origin("#t.#m") String method,
                @Advice.This(optional = true) Object target,
                @Advice.AllArguments Object[] arguments) {
            if (Thread.currentThread().getName().startsWith("AWT-EventQueue")) {
                Logger.getLogger(LOGGER_NAME).log(Level.SEVERE, method, new Object[] {target, arguments});
            }
        }
    }
}
