package io.github.smarty4j.internal.framework;

import io.github.smarty4j.internal.bind.member.ModelVariables;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a framework asks of a {@code Template} of the engine's, to make a record its variables. */
public interface PageModel {
    /** Tells whether the template, under the theme set so far, has a {@code @model} of this class. */
    boolean declaresModel(Class<?> type);

    /** The variables that {@code Template.model} assigns. */
    static Map<String, @Nullable Object> variables(Object model) {
        return ModelVariables.of(model);
    }
}
