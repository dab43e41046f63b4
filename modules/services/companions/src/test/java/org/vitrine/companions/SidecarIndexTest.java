package org.vitrine.companions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SidecarIndexTest {
    @ParameterizedTest
    @CsvSource({
        "a.jpg, a.xmp|a.jpg.xmp|b.xmp|a.nef.xmp, a.jpg.xmp|a.xmp",
        "a.jpg, a.XMP|A.xmp, a.XMP",
        "a.1.jpg, a.xmp|a.1.xmp, a.1.xmp",
        "plain, plain.xmp, plain.xmp",
        ".jpg, .xmp|.jpg.xmp, .jpg.xmp",
        "Mr. Smith at the seaside, Mr.xmp|Mr. Smith at the seaside.xmp, Mr. Smith at the seaside.xmp"
    })
    void aListingAndAProbeFindTheSameSidecars(String owner, String there, String found) {
        List<String> names = List.of(there.split("\\|", -1));
        String[] expected = found.split("\\|", -1);
        assertThat(new SidecarIndex(names).of(owner)).map(SidecarName::name).containsExactly(expected);
        assertThat(SidecarKind.XMP.probe(owner, names::contains)).containsExactly(expected);
    }

    @Test
    void aSidecarFollowsItsOwnerInTheWayThatItIsNamed() {
        List<SidecarName> sidecars = new SidecarIndex(List.of("a.jpg", "a.jpg.xmp", "a.XMP")).of("a.jpg");
        assertThat(sidecars).map(sidecar -> sidecar.following("b.png")).containsExactly("b.png.xmp", "b.XMP");
        assertThat(sidecars.get(1).followingOnly("b.png")).isEqualTo("b.png.XMP");
    }

    @Test
    void filesOfOneBaseNameShareASidecar() {
        SidecarIndex index = new SidecarIndex(List.of("a.jpg", "a.nef", "a.xmp", "b.jpg", "b.xmp"));
        assertThat(index.of("a.jpg").get(0).owners()).contains("a.jpg", "a.nef").doesNotContain("b.jpg");
        assertThat(index.hasNamesake("a.jpg")).isTrue();
        assertThat(index.hasNamesake("b.jpg")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "a.jpg, a.jpg.json",
        "a.jpg, a.jpg.supplemental-metadata.json",
        "a(1).jpg, a.jpg(1).json",
        "a(1).jpg, a(1).jpg.json",
        "a(12).jpg, a.jpg.supplemental-metadata(12).json",
        "PXL_20230815_142233123.PORTRAIT.jpg, PXL_20230815_142233123.PORTRAIT.jpg.supplement.json",
        "PXL_20230815_142233123.PORTRAIT(1).jpg, PXL_20230815_142233123.PORTRAIT.jpg.supplement(1).json",
        "Screenshot_20230815-142233_Some Long Name.jpg, Screenshot_20230815-142233_Some Long Name.jpg..json",
        "Screenshot_20230815-142233_Some Much Longer Name.jpg, Screenshot_20230815-142233_Some Much Longer Na.json",
        "Screenshot_20230815-142233_Some Much Longer Name(1).jpg, Screenshot_20230815-142233_Some Much Longer Na(1).json"
    })
    void takeoutsJsonIsFoundHoweverItWasCutOrNumbered(String owner, String json) {
        List<String> names = List.of(owner, json, "metadata.json", "a.json", "a.jpg(7).json", "b.jpg.json");
        assertThat(new SidecarIndex(names).of(owner)).map(SidecarName::name).containsExactly(json);
        assertThat(SidecarKind.TAKEOUT.probe(owner, names::contains)).containsExactly(json);
    }

    @Test
    void aNumberedPhotoDoesNotTakeTheJsonOfTheFirst() {
        String start = "x".repeat(46);
        SidecarIndex index = new SidecarIndex(
                List.of("a.jpg", "a(1).jpg", "a.jpg.json", start + "y.jpg", start + "z.jpg", start + ".json"));
        assertThat(index.of("a(1).jpg")).isEmpty();
        assertThat(index.of(start + "y(1).jpg")).isEmpty();
        assertThat(index.of(start + "y.jpg").get(0).owners()).containsExactly(start + "y.jpg", start + "z.jpg");
    }

    @Test
    void takeoutsJsonKeepsItsNameOnAMoveAndGetsAWholeOneOnARename() {
        SidecarName json =
                new SidecarIndex(List.of("a.jpg.suppl(1).json")).of("a(1).jpg").get(0);
        assertThat(json.following("a(1).jpg")).isEqualTo("a.jpg.suppl(1).json");
        assertThat(json.following("b.jpg")).isEqualTo("b.jpg.supplemental-metadata.json");
    }

    @Test
    void aLivePhotoHasItsEditsItsClipAndTheSidecarsOfThat() {
        List<String> names = List.of("a.HEIC", "a.AAE", "a.MOV", "a.MOV.json", "a.xmp", "b.png", "b.mov");
        SidecarIndex index = new SidecarIndex(names);
        assertThat(index.of("a.HEIC"))
                .allSatisfy(sidecar -> assertThat(sidecar.owners()).doesNotContain("a.MOV"))
                .map(sidecar -> sidecar.following("c.HEIC"))
                .containsExactly("c.xmp", "c.AAE", "c.MOV", "c.MOV.json");
        assertThat(index.of("b.png")).isEmpty();
    }

    @Test
    void aFilmOfTheSameNameIsAFileOfItsOwn() {
        List<SidecarName> found = new SidecarIndex(List.of("a.jpg", "a.mov", "a.xmp"), video -> false).of("a.jpg");
        assertThat(found).map(SidecarName::name).containsExactly("a.xmp");
        assertThat(found.get(0).owners()).contains("a.mov");
    }
}
