package io.github.smarty4j.internal.runtime.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A plugin may do with its attributes whatever it could with a {@link LinkedHashMap}. */
class AttributeMapTest {
    private static final List<Function<Map<String, @Nullable Object>, @Nullable Object>> USES = List.of(
            map -> map.get(new StringBuilder("b").toString()),
            map -> map.getOrDefault("c", "other"),
            map -> map.getOrDefault("z", "other"),
            map -> map.containsKey("c"),
            map -> map.get(1),
            map -> map.put("a", map.size()),
            map -> map.put("z", 26),
            map -> map.putIfAbsent("c", 3),
            map -> map.remove("b"),
            map -> map.keySet().removeIf("a"::equals),
            map -> map.values().removeIf(value -> value == null || value.equals(2)),
            map -> {
                map.replaceAll((name, value) -> name);
                return map.hashCode();
            });

    @Test
    void behavesAsALinkedHashMap() {
        Random random = new Random(3);
        // The hash codes of "!" and "a" end alike.
        AttributeKeys keys = new AttributeKeys(List.of("b", "!", "a", "c"));
        @Nullable Object[] shared = {2, 0, 1, null};
        for (int round = 0; round < 500; round++) {
            Map<String, @Nullable Object> map = keys.with(shared);
            Map<String, @Nullable Object> model = new LinkedHashMap<>(map);
            for (int step = 0; step < 4; step++) {
                Function<Map<String, @Nullable Object>, @Nullable Object> use = USES.get(random.nextInt(USES.size()));
                assertThat(use.apply(map)).isEqualTo(use.apply(model));
                assertThat(map).isEqualTo(model).hasToString(model.toString());
            }
        }
        assertThat(shared).containsExactly(2, 0, 1, null);
    }
}
