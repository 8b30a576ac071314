package io.github.smarty4j.benchmarks.engine;

import io.github.smarty4j.benchmarks.page.Outputs;
import io.github.smarty4j.benchmarks.page.Workload;
import java.io.IOException;

/** The JVM engines. Each is set up by a class of its own, so that a JVM loads only the one that it measures. */
public enum Contender {
    SMARTY4J("smarty4j", 6),
    JSTACHIO("JStachio", 3),
    JTE("jte", 5),
    PEBBLE("Pebble", 4),
    FREEMARKER("FreeMarker", 4),
    THYMELEAF("Thymeleaf", 8);

    private final String title;
    private final int warmUpSeconds;

    Contender(String title, int warmUpSeconds) {
        this.title = title;
        this.warmUpSeconds = warmUpSeconds;
    }

    public String title() {
        return title;
    }

    /** The interpreters have more code for the JIT compiler to get through. */
    public int warmUpSeconds() {
        return warmUpSeconds;
    }

    public boolean has(Workload page) {
        return page.isStandard()
                || this == SMARTY4J
                || this == JTE
                || (this == PEBBLE && (page == Workload.FORM || page == Workload.JOURNAL));
    }

    public Renderer prepare(Workload page, Record model) throws IOException {
        return switch (this) {
            case SMARTY4J -> Smarty4jPages.prepare(Smarty4jPages.builder(page).build(), Workload.variables(model));
            case JSTACHIO -> JStachioPages.prepare(model);
            case JTE -> JtePages.prepare(page, model);
            case PEBBLE -> PebblePages.prepare(page, Workload.variables(model));
            case FREEMARKER -> FreeMarkerPages.prepare(page, Workload.variables(model));
            case THYMELEAF -> ThymeleafPages.prepare(page, Workload.variables(model));
        };
    }

    /** smarty4j must print the very bytes that PHP Smarty does, and a peer the same document. */
    public void check(Workload page, String output) throws IOException {
        if (this == SMARTY4J) {
            Outputs.requireExact(page.expected(), output);
        } else {
            Outputs.requireEquivalent(page.expected(), output);
        }
    }
}
