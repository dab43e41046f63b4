package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import junit.framework.TestResult;
import org.netbeans.junit.NbModuleSuite;

/**
 * Runs each NbJUnit scenario class in an assembled app of its own. A suite that is left to the vintage engine reports no
 * tests, even when they fail, so the counts are checked here.
 */
final class WholeApp {
    private WholeApp() {}

    static void assertPasses(Class<? extends AppScenario> scenarios) {
        TestResult result = new TestResult();
        NbModuleSuite.createConfiguration(scenarios)
                .gui(true)
                .enableClasspathModules(false)
                .honorAutoloadEager(true)
                .clusters(".*")
                .failOnMessage(Level.WARNING)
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
        assertThat(failures).isEmpty();
        assertThat(result.runCount())
                .isGreaterThanOrEqualTo((int) Stream.of(scenarios.getMethods())
                        .filter(method -> method.getName().startsWith("test"))
                        .count())
                .isPositive();
    }
}
