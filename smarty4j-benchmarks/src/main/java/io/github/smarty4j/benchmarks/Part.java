package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.report.Report;

/** What can be selected by name, in the order in which it runs. */
enum Part {
    PAGES("warm rendering and allocation in every engine", (plan, report) -> new Comparison(plan, report).run()),
    BUILTINS("the 40 most used built-ins against plain Java in jte", BuiltInComparison::run),
    VARIANTS(
            "the standard pages with maps for data, other options, two threads, and 100 times the rows",
            Variations::variants),
    OTHER_CORE("the standard pages with the jar that --core names", Variations::otherCore),
    CACHE("a cache hit on shop with two holes", Variations::cache),
    MODIFIER("an application's modifier against a built-in", Variations::modifier),
    STRING_PLUGINS("form with plugins that return strings", Variations::stringPlugins),
    NESTING("a 1 MB body inside one block plugin and inside ten", Variations::nesting),
    COMPONENTS("components against the includes that print the same", Variations::components),
    APPS("real applications' templates in turn against PHP Smarty, from a cold start and warm", RealTemplates::run),
    APPLICATION("2,000 templates loaded and 200 rendered in turn", Scaling::application),
    GROWTH("parsing, compiling and rendering at 1 and 100 times a usual size", Scaling::growth),
    COLD("set-up and first render of shop in new JVMs", NewJvms::firstRender),
    STREAMING("1 GB from a Stream in a 64 MB heap, against buffered pages", NewJvms::export),
    CHECK("the check command on 5,000 templates", NewJvms::check),
    EDITOR("completion and diagnostics while typing, among 5,000 templates", Typing::run),
    HTTP("shop in Spring MVC, under wrk", HttpLoad::run);

    @FunctionalInterface
    interface Procedure {
        void run(Plan plan, Report report) throws Exception;
    }

    final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a function with no state.
    final Procedure procedure;

    Part(String description, Procedure procedure) {
        this.description = description;
        this.procedure = procedure;
    }
}
