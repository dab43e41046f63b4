package org.vitrine.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GazetteerTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "38.7139 | -9.1334 | Lisbon, Portugal",
                "38.6916 | -9.2160 | Lisbon, Portugal",
                "38.7680 | -9.1100 | Lisbon, Portugal",
                "48.8049 | 2.1204 | Versailles, France",
                "48.8584 | 2.2945 | Paris, France",
                "51.5007 | -0.1246 | London, United Kingdom",
                "41.8902 | 12.4922 | Rome, Italy",
                "52.5163 | 13.3777 | Berlin, Germany",
                "-33.8568 | 151.2153 | Sydney, Australia",
                "46.0207 | 7.7491 | Zermatt, Switzerland"
            })
    void aLandmarkLiesInItsCityAndNotInADistrict(double latitude, double longitude, String title) throws IOException {
        assertThat(Gazetteer.get().placeAt(latitude, longitude).map(Place::title))
                .contains(title);
    }

    @ParameterizedTest
    @CsvSource({"30, -40", "90, 0", "-90, 180", "0, -180"})
    void theOpenSeaAndThePolesHaveNoTown(double latitude, double longitude) throws IOException {
        assertThat(Gazetteer.get().placeAt(latitude, longitude)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(CountryOutlines.Detail.class)
    void theOutlinesTellLandFromSea(CountryOutlines.Detail detail) throws IOException {
        assertThat(isLand(detail, 40.4, -3.7)).isTrue();
        assertThat(isLand(detail, 62, 100)).isTrue();
        assertThat(isLand(detail, -80, 20)).isTrue();
        assertThat(isLand(detail, 30, -40)).isFalse();
        assertThat(isLand(detail, 67, -5))
                .as("level with Russia, which crosses the date line")
                .isFalse();
    }

    @Test
    void distancesAreThoseOfTheGlobe() {
        assertThat(Mercator.kilometresBetween(51.5074, -0.1278, 48.8566, 2.3522))
                .isCloseTo(343.5, within(1.0));
        assertThat(Mercator.kilometresBetween(0, 179.5, 0, -179.5)).isCloseTo(111.2, within(0.1));
    }

    private static boolean isLand(CountryOutlines.Detail detail, double latitude, double longitude) throws IOException {
        return CountryOutlines.in(detail).stream()
                .anyMatch(ring -> IntStream.of(-1, 0, 1)
                        .anyMatch(world -> ring.path().contains(Mercator.x(longitude) + world, Mercator.y(latitude))));
    }
}
