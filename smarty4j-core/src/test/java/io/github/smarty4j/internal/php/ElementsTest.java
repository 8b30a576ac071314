package io.github.smarty4j.internal.php;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ElementsTest {
    private final Object owner = new Object();

    @Test
    void readsEveryKindOfListByPosition() {
        Iterable<Integer> iterable = () -> List.of(5, 6).iterator();
        for (Object list :
                List.of(List.of(5, 6), new int[] {5, 6}, new Integer[] {5, 6}, new TreeSet<>(Set.of(5, 6)), iterable)) {
            assertThat(Elements.get(list, "1")).isEqualTo(6);
            assertThat(List.of(2, -1, "x", 1L << 32)).noneMatch(key -> Elements.has(list, key));
        }
    }

    @Test
    void findsAMapsKeyWhateverItsJavaType() {
        for (Object key : List.of(7, 7L, "7", (short) 7, BigInteger.valueOf(7))) {
            for (Map<Object, String> map : List.of(Map.of(key, "v"), new TreeMap<>(Map.of(key, "v")))) {
                assertThat(Elements.get(map, 7L)).isEqualTo("v");
                assertThat(Elements.get(map, "7")).isEqualTo("v");
                assertThat(Elements.get(map, "other")).isNull();
            }
        }
    }

    @Test
    void findsEnumAndObjectKeysByThemselvesOrByWhatTheyPrint() {
        Map<DayOfWeek, Integer> hours = new EnumMap<>(Map.of(DayOfWeek.FRIDAY, 6));

        assertThat(Elements.get(hours, "FRIDAY")).isEqualTo(6);
        assertThat(Elements.get(hours, DayOfWeek.FRIDAY)).isEqualTo(6);
        assertThat(Elements.get(Map.of("FRIDAY", 6), DayOfWeek.FRIDAY)).isEqualTo(6);
        assertThat(Elements.get(Map.of(LocalDate.of(2024, 1, 9), 6), "2024-01-09"))
                .isEqualTo(6);
    }

    @Test
    void tellsANullElementFromAMissingOne() {
        Map<String, @Nullable Object> map = Collections.singletonMap("a", null);

        assertThat(Elements.has(map, "a")).isTrue();
        assertThat(Elements.has(map, "b")).isFalse();
    }

    @Test
    void leavesTheCallersCollectionsAlone() {
        List<Object> list = new ArrayList<>(List.of("a"));
        PhpArray array = PhpArray.of("a");

        assertThat(Elements.append(list, "b", owner).values()).containsExactly("a", "b");
        assertThat(Elements.with(array, 0, "b", owner).values()).containsExactly("b");

        assertThat(list).containsExactly("a");
        assertThat(array.values()).containsExactly("a");
    }

    @Test
    void aPluginThatChangesAnArrayDoesNotReachItsOlderValues() {
        PhpArray older = Elements.append(null, "a", owner);
        PhpArray newer = Elements.append(older, "b", owner);

        newer.put(0, "changed");

        assertThat(older.values()).containsExactly("a");
        assertThat(newer.values()).containsExactly("changed", "b");
    }

    /** If a write copied the array, this would move some 10^11 elements and never end. */
    @Test
    void buildsALargeNestedArrayOneWriteAtATime() {
        PhpArray outer = new PhpArray();
        for (long i = 0; i < 500_000; i++) {
            outer = Elements.with(outer, "rows", Elements.append(outer.get("rows"), i, owner), owner);
        }

        assertThat(Values.count(outer.get("rows"))).isEqualTo(500_000);
    }

    @Test
    void noWriteChangesAnOlderValue() {
        Random random = new Random(5);
        for (int round = 0; round < 50; round++) {
            List<PhpArray> values = new ArrayList<>(List.of(new PhpArray()));
            List<PhpArray> expected = new ArrayList<>(List.of(new PhpArray()));
            for (int step = 0; step < 200; step++) {
                int from = random.nextInt(20) == 0 ? random.nextInt(values.size()) : values.size() - 1;
                Object writer = random.nextInt(50) == 0 ? new Object() : owner;
                PhpArray copy = expected.get(from).copy();
                if (random.nextInt(5) == 0) {
                    copy.add(step);
                    values.add(Elements.append(values.get(from), step, writer));
                } else {
                    Object key = random.nextBoolean() ? "k" + random.nextInt(4) : Integer.valueOf(random.nextInt(4));
                    Object value = random.nextInt(5) == 0 ? null : step;
                    copy.put(key, value);
                    values.add(Elements.with(values.get(from), key, value, writer));
                }
                expected.add(copy);
            }
            for (int i = 0; i < values.size(); i++) {
                assertThat(values.get(i).size()).isEqualTo(expected.get(i).size());
                assertThat(List.copyOf(values.get(i).entrySet()))
                        .isEqualTo(List.copyOf(expected.get(i).entrySet()));
            }
        }
    }
}
