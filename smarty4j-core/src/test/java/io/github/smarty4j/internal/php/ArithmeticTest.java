package io.github.smarty4j.internal.php;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;

class ArithmeticTest {

    @Test
    void integersBecomeFloatsExactlyWhenTheyOverflow() {
        Random random = new Random(6);
        for (int i = 0; i < 5_000; i++) {
            long x = random.nextLong() >> (random.nextInt(3) * random.nextInt(32));
            long y = random.nextLong() >> (random.nextInt(3) * random.nextInt(32));
            check(Arithmetic.add(x, y), x, y, BigInteger::add, (double) x + (double) y);
            check(Arithmetic.subtract(x, y), x, y, BigInteger::subtract, (double) x - (double) y);
            check(Arithmetic.multiply(x, y), x, y, BigInteger::multiply, (double) x * (double) y);
        }
    }

    private static void check(Object actual, long x, long y, BinaryOperator<BigInteger> operator, double overflowed) {
        BigInteger exact = operator.apply(BigInteger.valueOf(x), BigInteger.valueOf(y));
        assertThat(actual).isEqualTo(exact.bitLength() < Long.SIZE ? (Object) exact.longValue() : (Object) overflowed);
    }

    @Test
    void theSmallestIntegerHasNoIntegerOpposite() {
        assertThat(Arithmetic.negate(Long.MIN_VALUE)).isEqualTo(0x1p63);
        assertThat(Arithmetic.divide(Long.MIN_VALUE, -1)).isEqualTo(0x1p63);
        assertThat(Arithmetic.modulo(Long.MIN_VALUE, -1)).isEqualTo(0L);
    }

    @Test
    void bigNumbersStayExact() {
        assertThat(Arithmetic.add(new BigDecimal("0.10"), 0.2)).isEqualTo(new BigDecimal("0.30"));
        assertThat(Arithmetic.multiply(new BigDecimal("19.90"), "3")).isEqualTo(new BigDecimal("59.70"));
        assertThat(Arithmetic.add(BigInteger.valueOf(Long.MAX_VALUE), 1)).isEqualTo(BigInteger.ONE.shiftLeft(63));
        assertThat(Arithmetic.modulo(BigInteger.TEN.pow(30), 7)).isEqualTo(1L);
    }

    @Test
    void refusesBigNumbersThatHaveGrownWithoutBound() {
        assertThatThrownBy(() -> Arithmetic.add(new BigDecimal("1E+999999999"), 1))
                .hasMessageContaining("digits");
    }

    @Test
    void bitOperatorsCombineTwoStringsByteByByte() {
        assertThat(Arithmetic.bitXor("ab", "   ")).isEqualTo("AB");
        assertThat(Arithmetic.bitAnd("12", 6)).isEqualTo(4L);
    }

    @Test
    void nanIsNeitherLessNorGreater() {
        assertThat(Arithmetic.lessOrEqual(Double.NaN, 1) || Arithmetic.lessOrEqual(1, Double.NaN))
                .isFalse();
    }
}
