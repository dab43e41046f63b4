package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GuardsIT {
    @Test
    void loggedExceptionsAndWorkOnTheEventThreadFailAWholeAppTest() {
        assertThat(String.join("\n", WholeApp.failuresOf(PlantedFaultScenarios.class)))
                .contains("NullPointerException: planted and uncaught", "IOException: planted and logged")
                .containsPattern("On the event thread: .*newByteChannel .*planted.txt")
                .containsPattern("On the event thread: java.io.File.exists .*planted.txt")
                .contains(
                        "On the event thread: sun.nio.ch.FileChannelImpl.read",
                        "On the event thread: sun.nio.ch.NioSocketImpl.connect",
                        "On the event thread: jdk.internal.net.http.HttpClientImpl.send",
                        "On the event thread: org.sqlite.core.DB.");
    }
}
