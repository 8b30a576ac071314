package io.github.smarty4j.spring.internal.observation;

import io.github.smarty4j.Observer;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Observes one kind of work on templates, with a {@code template} tag that takes a bounded number of values. */
public final class TemplateObservations {
    private static final int MOST_NAMES = 200;

    private final String name;
    private final ObservationRegistry registry;
    private final Set<String> tagged = ConcurrentHashMap.newKeySet();

    /** Makes observations of the given name. */
    public TemplateObservations(String name, ObservationRegistry registry) {
        this.name = name;
        this.registry = registry;
    }

    /** Runs the work inside an observation. */
    public <T> T observe(String template, Supplier<T> work) {
        return Objects.requireNonNull(create(template).observe(work));
    }

    /** Starts an observation that lasts until the span ends. */
    public Observer.Span start(String template) {
        Observation observation = create(template).start();
        return failure -> {
            if (failure != null) {
                observation.error(failure);
            }
            observation.stop();
        };
    }

    private Observation create(String template) {
        Observation observation = Observation.createNotStarted(name, registry);
        if (observation.isNoop()) {
            return observation;
        }
        String tag = tag(template);
        return observation.contextualName(name + " " + tag).lowCardinalityKeyValue("template", tag);
    }

    private String tag(String template) {
        // The name of such a template is its source, which may be anybody's text.
        if (template.startsWith("string:") || template.startsWith("eval:")) {
            return template.substring(0, template.indexOf(':'));
        }
        if (!tagged.contains(template)) {
            if (tagged.size() >= MOST_NAMES) {
                return "other";
            }
            tagged.add(template);
        }
        return template;
    }
}
