package io.github.smarty4j.spring.internal.tags;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** The request parameters from which Spring Data makes a {@code Pageable}. Boot's class for them moved in Boot 4. */
record PageParameters(String prefix, String delimiter, String page, String sort, int firstPage) {

    static PageParameters of(Environment environment) {
        Binder binder = Binder.get(environment);
        String pageable = "spring.data.web.pageable.";
        return new PageParameters(
                binder.bind(pageable + "prefix", String.class).orElse(""),
                binder.bind(pageable + "qualifier-delimiter", String.class).orElse("_"),
                binder.bind(pageable + "page-parameter", String.class).orElse("page"),
                binder.bind("spring.data.web.sort.sort-parameter", String.class).orElse("sort"),
                binder.bind(pageable + "one-indexed-parameters", Boolean.class).orElse(false) ? 1 : 0);
    }

    String pageName(@Nullable String qualifier) {
        return prefix + (qualifier == null ? "" : qualifier + delimiter) + page;
    }

    /** Boot gives the resolver of sorts neither the prefix nor the delimiter. */
    String sortName(@Nullable String qualifier) {
        return qualifier == null ? sort : qualifier + "_" + sort;
    }
}
