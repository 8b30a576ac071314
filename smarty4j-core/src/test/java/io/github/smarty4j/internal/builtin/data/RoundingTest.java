package io.github.smarty4j.internal.builtin.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundingTest {

    @Test
    void theQuickWayAgreesWithDecimalArithmeticAroundTies() {
        Random random = new Random(8);
        for (int i = 0; i < 20_000; i++) {
            int places = random.nextInt(7);
            double tie = BigDecimal.valueOf((random.nextInt() >> random.nextInt(32)) * 10L + 5, places + 1)
                    .doubleValue();
            double value = tie + Math.ulp(tie) * (random.nextInt(129) - 64);
            BigDecimal expected =
                    new BigDecimal(value).round(new MathContext(15)).setScale(places, RoundingMode.HALF_UP);

            assertThat(Rounding.scaled(value, places))
                    .as("%s to %d places", value, places)
                    .isIn(expected.unscaledValue().longValue(), Rounding.UNSCALED);
        }
    }

    @Test
    void pricesNeverNeedTheSlowWay() {
        for (long mills = -20_000; mills < 20_000; mills++) {
            assertThat(Rounding.scaled(mills / 1000.0, 2)).isEqualTo((mills + 5 * Long.signum(mills)) / 10);
        }
    }

    @Test
    void declinesWhatALongCannotHold() {
        assertThat(List.of(Double.NaN, Double.NEGATIVE_INFINITY, 1e19))
                .allMatch(value -> Rounding.scaled(value, 0) == Rounding.UNSCALED);
    }
}
