package io.github.smarty4j.internal.builtin.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SteadyOffsetsTest {
    @Test
    void agreesWithTheRulesForInstantsAndForWallClockTimes() {
        List<ZoneId> zones =
                ZoneId.getAvailableZoneIds().stream().sorted().map(ZoneId::of).toList();
        Random random = new Random(3);
        int steady = 0;
        for (int i = 0; i < 20_000; i++) {
            ZoneId zone = zones.get(random.nextInt(zones.size()));
            long second = random.nextLong(-3_000_000_000L, 5_000_000_000L);
            int offset = SteadyOffsets.around(second, zone);
            if (offset != SteadyOffsets.UNSTEADY) {
                steady++;
                assertThat(zone.getRules().getValidOffsets(LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC)))
                        .containsExactly(ZoneOffset.ofTotalSeconds(offset))
                        .containsExactly(zone.getRules().getOffset(Instant.ofEpochSecond(second)));
            }
        }
        assertThat(steady).isBetween(18_000, 19_900);
    }
}
