package io.github.smarty4j.spring.internal.observation;

import io.github.smarty4j.Observer;
import io.micrometer.observation.ObservationRegistry;

/** Observes each compilation as {@code smarty.compile}. */
public final class CompileObserver implements Observer {
    private final TemplateObservations observations;

    /** Reports to the given registry. */
    public CompileObserver(ObservationRegistry registry) {
        observations = new TemplateObservations("smarty.compile", registry);
    }

    @Override
    public Span compiling(String template) {
        return observations.start(template);
    }
}
