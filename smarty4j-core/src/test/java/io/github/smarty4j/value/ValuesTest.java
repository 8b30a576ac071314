package io.github.smarty4j.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValuesTest {

    @Test
    void printsJavaValuesAsPhpWould() {
        List<Object> values = List.of(
                (short) 7,
                0.1f,
                'c',
                true,
                Optional.of(2.50),
                Optional.empty(),
                OptionalInt.of(3),
                new int[0],
                Set.of(),
                DayOfWeek.MONDAY,
                new BigDecimal("1E+3"),
                new BigDecimal("19.90"),
                new AtomicLong(4),
                Path.of("a"));

        assertThat(values.stream().map(Values::string))
                .containsExactly(
                        "7", "0.1", "c", "1", "2.5", "", "3", "Array", "Array", "MONDAY", "1000", "19.90", "4", "a");
    }

    @Test
    void emptyAndZeroValuesOfEveryTypeAreFalse() {
        assertThat(List.of(
                        0,
                        0L,
                        -0.0,
                        0f,
                        BigDecimal.ZERO.setScale(2),
                        "",
                        '0',
                        Markup.of(""),
                        new StringBuilder("0"),
                        Optional.empty(),
                        Optional.of(0),
                        List.of(),
                        Map.of(),
                        new long[0],
                        Collections.emptyIterator()))
                .noneMatch(Values::truth);
        assertThat(List.of(Double.NaN, "0.0", " ", new BigDecimal("1E-400"), List.of(0), new Object(), Path.of("")))
                .allMatch(Values::truth);
    }

    @Test
    void truthUsesUpNeitherIteratorsNorStreams() {
        Iterator<Integer> iterator = List.of(1).iterator();
        Stream<Integer> stream = Stream.of(2);

        assertThat(Values.truth(iterator) && Values.truth(stream)).isTrue();

        assertThat(iterator.next()).isEqualTo(1);
        assertThat(stream).containsExactly(2);
    }

    @Test
    void pathsAndExceptionsAreNotArraysThoughIterable() {
        assertThat(List.of(Path.of("a", "b"), new SQLException("x"))).noneMatch(Values::isArray);
    }

    @Test
    void refusesToMakeAnArrayOfAnEndlessStream() {
        assertThatThrownBy(() -> Values.array(Stream.generate(() -> "x"))).hasMessageContaining("{foreach}");
    }

    @Test
    void comparesBigNumbersExactly() {
        assertThat(Values.looseEquals(new BigDecimal("0.10"), 0.1)).isTrue();
        assertThat(Values.looseEquals(new BigDecimal("19.90"), "19.9")).isTrue();
        assertThat(Values.compare(new BigDecimal("0.10000000000000000001"), 0.1))
                .isOne();
        assertThat(Values.compare(BigInteger.ONE.shiftLeft(63), Long.MAX_VALUE)).isOne();
        assertThat(Values.compare(new BigDecimal("1E+400"), Double.MAX_VALUE)).isOne();
        assertThat(Values.compare(new BigDecimal("1E+400"), Double.POSITIVE_INFINITY))
                .isEqualTo(-1);
        assertThat(Values.identical(BigInteger.TEN, 10)).isTrue();
        assertThat(Values.identical(BigDecimal.TEN, 10)).isFalse();
    }

    @Test
    void comparesEnumsAndMarkupAsStrings() {
        assertThat(Values.identical(DayOfWeek.MONDAY, "MONDAY")).isTrue();
        assertThat(Values.identical("<b>", Markup.of("<b>"))).isTrue();
        assertThat(Values.looseEquals(DayOfWeek.MONDAY, "monday")).isFalse();
    }

    @Test
    void ordersComparableObjectsOfOneClass() {
        assertThat(Values.compare(LocalDate.of(2024, 1, 9), LocalDate.of(2024, 3, 1)))
                .isEqualTo(-1);
        assertThat(Values.looseEquals(LocalDate.of(2024, 1, 9), "2024-01-09")).isTrue();
    }

    @Test
    void comparesArraysOfDifferentJavaTypesByContent() {
        assertThat(Values.identical(new int[] {1, 2}, List.of(1L, 2L))).isTrue();
        assertThat(Values.identical(Map.of("0", 'a'), Set.of("a"))).isTrue();
        assertThat(Values.looseEquals(List.of(1), List.of("1.0"))).isTrue();
    }

    @Test
    void refusesToCompareArraysThatContainThemselves() {
        List<Object> a = new ArrayList<>();
        List<Object> b = new ArrayList<>();
        a.add(a);
        b.add(b);

        assertThatThrownBy(() -> Values.compare(a, b)).hasMessageContaining("contain themselves");
        assertThatThrownBy(() -> Values.identical(a, b)).hasMessageContaining("contain themselves");
    }

    @Test
    void refusesToCompareArraysOfExponentialSize() {
        assertThatThrownBy(() -> Values.compare(doubled(60), doubled(60))).hasMessageContaining("nested elements");
        assertThat(Values.compare(doubled(10), doubled(10))).isZero();
    }

    private static PhpArray doubled(int times) {
        PhpArray array = PhpArray.of(1L);
        for (int i = 0; i < times; i++) {
            array = PhpArray.of(array, array);
        }
        return array;
    }

    @Test
    void ordersTextAsItsUtf8Bytes() {
        Random random = new Random(2);
        int[] alphabet = {'a', 'z', 0xE9, 0x7FF, 0x800, 0xFF5A, 0x1F600};
        for (int i = 0; i < 2_000; i++) {
            String a =
                    Character.toString(alphabet[random.nextInt(7)]) + Character.toString(alphabet[random.nextInt(7)]);
            String b = Character.toString(alphabet[random.nextInt(7)]).repeat(random.nextInt(3));
            int bytes = Arrays.compareUnsigned(a.getBytes(StandardCharsets.UTF_8), b.getBytes(StandardCharsets.UTF_8));
            assertThat(Values.compare(a, b)).as("%s and %s", a, b).isEqualTo(Integer.signum(bytes));
        }
    }

    @Test
    void readsIntegersUpToTheEdgeOfTheirRange() {
        assertThat(Values.numeric("-9223372036854775808")).isEqualTo(Long.MIN_VALUE);
        assertThat(Values.numeric("+0009223372036854775807")).isEqualTo(Long.MAX_VALUE);
        assertThat(Values.numeric("9223372036854775808")).isEqualTo(0x1p63);
    }

    @Test
    void findsTheFewestDigitsWhereTheJdkDoesNot() {
        assertThat(Values.string(2e23, 0)).isEqualTo("2.0E+23");
        assertThat(Values.string(0x1p-44, 0)).isEqualTo("5.684341886080802E-14");
        assertThat(Values.string(Double.MIN_VALUE, 0)).isEqualTo("5.0E-324");
    }

    @Test
    void theFewestDigitsReadBackAsTheSameFloat() {
        Random random = new Random(3);
        for (int i = 0; i < 5_000; i++) {
            double value = i % 2 == 0
                    ? Math.scalb(random.nextDouble(), random.nextInt(2000) - 1000)
                    : random.nextInt() / 100.0;
            assertThat(Double.parseDouble(Values.string(value, 0))).isEqualTo(value);
        }
    }

    @Test
    void theQuickWayToPrintAFloatAgreesWithExactRounding() {
        Random random = new Random(4);
        for (int i = 0; i < 5_000; i++) {
            double value = (random.nextLong() >> random.nextInt(64)) / Math.pow(10, random.nextInt(20));
            BigDecimal rounded = new BigDecimal(value).round(new MathContext(14, RoundingMode.HALF_EVEN));
            assertThat(new BigDecimal(Values.string(value))).isEqualByComparingTo(rounded);
        }
    }
}
