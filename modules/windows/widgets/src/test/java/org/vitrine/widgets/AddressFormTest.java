package org.vitrine.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AddressFormTest {
    @Test
    void aHostGetsItsSchemeAndAPathStartsAtHome() throws IOException {
        assertThat(AddressForm.locationOf(" example.org/g.json ")).hasToString("https://example.org/g.json");
        assertThat(AddressForm.locationOf("http://example.org/g.json")).hasToString("http://example.org/g.json");
        assertThat(Path.of(AddressForm.locationOf("Trips/a.zip")))
                .isEqualTo(LocalFiles.home().resolve("Trips/a.zip"));
    }
}
