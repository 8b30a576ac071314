package io.github.smarty4j.benchmarks.jmh;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.benchmarks.engine.Sink;
import io.github.smarty4j.benchmarks.engine.Smarty4jPages;
import io.github.smarty4j.benchmarks.page.Models;
import io.github.smarty4j.benchmarks.page.Outputs;
import io.github.smarty4j.benchmarks.page.Workload;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Serves {@code shop} from the memory cache, with holes for the visitor's name and the cart's total. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class CacheBenchmark {
    private Smarty smarty;
    private Map<String, Object> variables;
    private Models.User user;

    @Setup
    public void prepare() throws IOException {
        Models.Shop shop = (Models.Shop) Workload.SHOP.model();
        smarty = Smarty4jPages.builder(Workload.SHOP)
                .option("template_dir", List.of("pages/shop-holes", "pages/shop"))
                .option("caching", true)
                .build();
        variables = Workload.variables(shop);
        user = shop.user();
        display(variables, "an earlier visitor", 1, new Sink());
        check();
    }

    @Benchmark
    public void hit(Destination destination) {
        display(variables, user.name(), user.cart().total(), destination.emptied());
    }

    /** With no variables, only a hit that fills both holes anew can give the whole page. */
    @TearDown
    public void check() throws IOException {
        Sink sink = new Sink();
        display(Map.of(), user.name(), user.cart().total(), sink);
        Outputs.requireExact(Workload.SHOP.expected(), sink.text());
    }

    private void display(Map<String, Object> cached, String visitor, double total, Sink sink) {
        smarty.createTemplate(Workload.TEMPLATE)
                .assign(cached)
                .assignNocache("visitor", visitor)
                .assignNocache("total", total)
                .display(sink);
    }
}
