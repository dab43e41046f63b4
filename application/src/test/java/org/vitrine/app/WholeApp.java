package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import junit.framework.TestResult;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.netbeans.junit.NbModuleSuite;

/**
 * Runs each NbJUnit scenario class in an assembled app of its own. A suite that is left to the vintage engine reports no
 * tests, even when they fail, so the counts are checked here.
 */
final class WholeApp {
    private WholeApp() {}

    static void assertPasses(Class<? extends AppScenario> scenarios) {
        assertThat(failuresOf(scenarios)).isEmpty();
    }

    /** Those of the scenarios, and whatever was logged with an exception or as a warning. */
    static List<String> failuresOf(Class<? extends AppScenario> scenarios) {
        emptyTheHome();
        locateJnaStub();
        EventThreadGuard.premain("", ByteBuddyAgent.install());
        TestResult result = new TestResult();
        NbModuleSuite.createConfiguration(scenarios)
                .gui(true)
                .enableClasspathModules(false)
                .honorAutoloadEager(true)
                .clusters(".*")
                .failOnMessage(Level.WARNING)
                .failOnException(Level.ALL)
                .suite()
                .run(result);

        List<String> failures = Stream.of(result.errors(), result.failures())
                .flatMap(found -> Collections.list(found).stream())
                .map(failure -> failure.failedTest() + ": "
                        + failure.trace()
                                .lines()
                                .filter(line -> !line.matches("\\s*at (?!org.vitrine).*"))
                                .collect(Collectors.joining("\n")))
                .toList();

        assertThat(result.runCount())
                .isGreaterThanOrEqualTo((int) Stream.of(scenarios.getMethods())
                        .filter(method -> method.getName().startsWith("test"))
                        .count())
                .isPositive();
        return failures;
    }

    /** As the launcher does, for the helper processes. */
    private static void locateJnaStub() {
        Path app = Path.of(System.getProperty("vitrine.launcher")).getParent().getParent();
        Path folder = app.resolve("platform/modules/lib")
                .resolve(System.getProperty("os.arch"))
                .resolve("linux");
        System.setProperty("jna.boot.library.name", "jnidispatch-nb");
        System.setProperty("jna.boot.library.path", folder.toString());
    }

    /** So that no class depends on the marks and caches of those that ran before it. */
    private static void emptyTheHome() {
        try {
            Fixtures.run(Path.of("."), "rm", "-rf", System.getProperty("vitrine.scratch") + "/home");
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
