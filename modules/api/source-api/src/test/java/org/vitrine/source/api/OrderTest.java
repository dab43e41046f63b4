package org.vitrine.source.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.source.api.Entries.file;
import static org.vitrine.source.api.Entries.folder;
import static org.vitrine.source.api.Entries.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderTest {

    @ParameterizedTest
    @CsvSource({
        "en, 1.jpg|2.jpg|10.jpg|99999999999999999999999.jpg",
        "en, a.jpg|a (1).jpg|a (2).jpg|a (10).jpg|ab.jpg",
        "en, img001|img2|IMG3|img010",
        "en, apple|Äpple2|Banana|éclair|ezra|zebra",
        "en, new york|newark",
        "en, арбуз|Банан|ёлка|жук|яблоко",
        "en, kraków|Łódź|Malmö|Ørsted|Paris",
        "en, ２|10",
        "sv, apa|zebra|åsna|älg|öl",
        "tr, hız|Irmak|ıslak|iğne|İzmir",
        "ru, иней|ищи|йод"
    })
    void namesAreNaturalAndFollowTheLanguage(String language, String sorted) {
        List<String> expected = List.of(sorted.split("\\|"));
        List<String> names = new ArrayList<>(expected);
        Collections.reverse(names);
        names.sort(Comparator.comparing(new NaturalKeys(Locale.forLanguageTag(language))::keyOf));
        assertThat(names).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 200)
    void numbersCompareByValue(@ForAll @LongRange long first, @ForAll @LongRange long second) {
        NaturalKeys keys = new NaturalKeys(Locale.ENGLISH);
        assertThat(Integer.signum(keys.keyOf("p" + first + ".jpg").compareTo(keys.keyOf("p" + second + ".jpg"))))
                .isEqualTo(Long.compare(first, second));
    }

    @Test
    void foldersComeFirstAndUnknownValuesLastEitherWay() {
        List<Entry> entries = List.of(
                file("unknown").size(-1).build(),
                file("big").size(10).build(),
                file("small").size(9).build(),
                folder("dir"));
        assertThat(names(Order.by(Attributes.SIZE).sort(entries))).containsExactly("dir", "small", "big", "unknown");
        assertThat(names(Order.by(Attributes.SIZE).descending(true).sort(entries)))
                .containsExactly("dir", "big", "small", "unknown");
        assertThat(names(Order.AS_LISTED.sort(entries))).containsExactly("dir", "unknown", "big", "small");
        assertThat(names(Order.AS_LISTED.descending(true).sort(entries)))
                .containsExactly("dir", "small", "big", "unknown");
    }

    @Test
    void namesBreakTies() {
        assertThat(names(Order.by(Attributes.SIZE)
                        .sort(List.of(file("a10").build(), file("a9").build()))))
                .containsExactly("a9", "a10");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0 bytes",
        "1, 1 byte",
        "999, 999 bytes",
        "1000, 1.0 kB",
        "99960, 100 kB",
        "999600, 1.0 MB",
        "9223372036854775807, 9.2 EB"
    })
    void sizesReadAsPeopleWriteThem(long size, String text) {
        assertThat(Attributes.SIZE.text(file("a").size(size).build()).replace(',', '.'))
                .isEqualTo(text);
    }
}
