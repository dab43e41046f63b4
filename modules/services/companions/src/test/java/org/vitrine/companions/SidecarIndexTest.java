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
}
