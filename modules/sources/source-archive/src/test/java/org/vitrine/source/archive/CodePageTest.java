package org.vitrine.source.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream.UnicodeExtraFieldPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.SourceOption;

class CodePageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "IBM437, identité.png",
        "IBM437, Größe Übersicht.jpg",
        "IBM437, año.jpg",
        "IBM850, São João.jpg",
        "windows-1252, café crème.jpg",
        "IBM852, Łódź zdjęcia.jpg",
        "IBM866, Отпуск на море.jpg",
        "IBM866, фото.jpg",
        "windows-1251, Отпуск на море.jpg",
        "GBK, 风景照片.jpg",
        "GBK, 第01话.jpg",
        "Big5, 臺灣風景照片.jpg",
        "windows-31j, 表紙.jpg",
        "windows-31j, なつやすみの写真.jpg",
        "x-windows-949, 가족 여행 사진 모음.jpg",
        "UTF-8, été 写真.jpg"
    })
    void aNameWithNoFlagIsDetected(String charset, String name) throws IOException {
        assertThat(Zips.only(Zips.of(name).unflagged(charset).openIn(folder)).name())
                .isEqualTo(name);
    }

    @Test
    void theUnicodeFieldWinsOverTheLegacyName() throws IOException {
        Zips zip = Zips.of("Ελλάδα.jpg")
                .unflagged("x-IBM737")
                .with(out -> out.setCreateUnicodeExtraFields(UnicodeExtraFieldPolicy.ALWAYS));
        assertThat(Zips.only(zip.openIn(folder)).name()).isEqualTo("Ελλάδα.jpg");
    }

    @Test
    void aChosenCodePageIsRememberedAndKeepsLocations() throws IOException {
        Entry zip = Zips.of("Ελλάδα.jpg").unflagged("x-IBM737").openIn(folder);
        Entry guessed = Zips.only(zip);
        assertThat(guessed.name()).isNotEqualTo("Ελλάδα.jpg");

        zip.abilities().lookup(SourceOption.class).select("Greek (CP737)");
        Entry reopened = Sources.resolve(zip.location());
        SourceOption option = reopened.abilities().lookup(SourceOption.class);
        assertThat(option.selected()).isEqualTo("Greek (CP737)");
        assertThat(Zips.only(reopened).location()).isEqualTo(guessed.location());
        assertThat(Sources.resolve(guessed.location()).name()).isEqualTo("Ελλάδα.jpg");
        assertThat(Sources.resolve(zip.childLocation("Ελλάδα.jpg")).location()).isEqualTo(guessed.location());

        option.select(option.choices().get(0));
        assertThat(Zips.only(zip).name()).isEqualTo(guessed.name());
    }

    @Test
    void aChoiceLeavesFlaggedNamesAlone() throws IOException {
        Entry zip = Zips.of("été.jpg").openIn(folder);
        SourceOption option = zip.abilities().lookup(SourceOption.class);
        assertThat(option.choices()).hasSize(27);
        for (String choice : option.choices()) {
            option.select(choice);
            assertThat(Zips.only(zip).name()).isEqualTo("été.jpg");
        }
    }
}
