package org.vitrine.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class LruMapTest {
    @Test
    void whatWasReadOutlivesWhatWasNot() {
        Map<String, Integer> map = new LruMap<>(2);
        map.put("read", 1);
        map.put("unread", 2);
        assertThat(map.get("read")).isEqualTo(1);
        map.put("new", 3);
        assertThat(map).containsOnlyKeys("read", "new");
    }
}
