package io.github.smarty4j.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PhpArrayTest {

    @Test
    void treatsEverySpellingOfAnIntegerAsOneKey() {
        PhpArray array = new PhpArray();
        array.put(1, "int");
        array.put("1", "text");
        array.put(1.9, "float");
        array.put("01", "padded");

        assertThat(array).containsExactly(entry(1L, "float"), entry("01", "padded"));
    }

    @Test
    void isAListOnlyWhileItsKeysCountFromZero() {
        PhpArray array = PhpArray.of("a", "b");
        array.put("2", "c");
        assertThat(array.isList()).isTrue();

        array.put(9, "d");
        assertThat(array.isList()).isFalse();

        array.remove(9);
        assertThat(array.isList()).isTrue();
    }

    @Test
    void refusesToAppendAfterTheLargestInteger() {
        PhpArray array = new PhpArray();
        array.put(Long.MAX_VALUE, "last");

        assertThatThrownBy(() -> array.add("more")).hasMessageContaining("largest integer");
    }

    @Test
    void removesThroughItsViews() {
        PhpArray array = PhpArray.of(1, 2, 3, 4);

        array.values().removeIf(value -> Values.integer(value) % 2 == 1);

        assertThat(array).containsExactly(entry(1L, 2), entry(3L, 4));
    }

    @Test
    void behavesLikeALinkedHashMapUnderRandomChanges() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            PhpArray array = new PhpArray();
            Map<Object, Object> model = new LinkedHashMap<>();
            for (int step = 0; step < 60; step++) {
                Object key = random.nextInt(3) == 0 ? "k" + random.nextInt(20) : Long.valueOf(random.nextInt(step + 1));
                switch (random.nextInt(5)) {
                    case 0 -> assertThat(array.remove(key)).isEqualTo(model.remove(key));
                    case 1 -> array = array.copy();
                    case 2 -> {
                        array.add(step);
                        model.put(nextKey(model), step);
                    }
                    default -> assertThat(array.put(key, step)).isEqualTo(model.put(key, step));
                }
            }
            assertThat(array).isEqualTo(model).containsExactlyEntriesOf(model);
        }
    }

    private static long nextKey(Map<Object, Object> model) {
        return model.keySet().stream()
                        .filter(Long.class::isInstance)
                        .mapToLong(Long.class::cast)
                        .max()
                        .orElse(-1)
                + 1;
    }

    @Test
    void aCopyAndItsOriginalChangeApart() {
        for (int size : new int[] {0, 3, 20}) {
            PhpArray original = new PhpArray();
            for (int i = 0; i < size; i++) {
                original.put("k" + i, i);
            }
            PhpArray added = original.copy();
            PhpArray replaced = original.copy();
            PhpArray kept = original.copy();
            added.add("added");
            replaced.put("k0", "replaced");
            original.put("new", "original");
            assertThat(kept).hasSize(size).doesNotContainKey("new").doesNotContainValue("replaced");
            assertThat(added).hasSize(size + 1).containsEntry(0L, "added").doesNotContainKey("new");
            assertThat(original)
                    .hasSize(size + 1)
                    .containsEntry("new", "original")
                    .doesNotContainValue("replaced");
        }
    }
}
