package io.github.smarty4j.spring.internal.observation;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import org.junit.jupiter.api.Test;

class TemplateObservationsTest {

    @Test
    void tagsTemplatesBeyondTheFirstTwoHundredAsOther() {
        MeterRegistry meters = new SimpleMeterRegistry();
        ObservationRegistry registry = ObservationRegistry.create();
        registry.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));
        TemplateObservations observations = new TemplateObservations("work", registry);

        for (int i = 0; i < 250; i++) {
            observations.start("db:" + i).end(null);
        }

        assertThat(meters.get("work").timers()).hasSize(201);
        assertThat(meters.get("work").tag("template", "other").timer().count()).isEqualTo(50);
    }
}
