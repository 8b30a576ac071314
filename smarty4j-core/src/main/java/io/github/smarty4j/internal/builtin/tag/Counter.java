package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.internal.php.Arithmetic;
import io.github.smarty4j.internal.php.RetainedState;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.value.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** {@code {counter}}, and the state of one counter. */
public final class Counter {
    private @Nullable Object count = 1L;
    private @Nullable Object skip = 1L;
    private boolean down;
    private String variable = "";

    private Counter() {}

    /** Prints or assigns the count, then moves it on. Settings stay with the counter's name for the render. */
    @SmartyFunction
    public static @Nullable Object counter(Map<String, @Nullable Object> params, Context context) {
        TagAttributes attributes = new TagAttributes(params, context);
        String name = attributes.isSet("name") ? attributes.text("name", "") : "default";
        Counters counters = context.state(Counters.class, Counters::new);
        Counter counter = name.equals(counters.lastName) ? counters.last : counters.byName.get(name);
        if (counter == null) {
            context.reserve(128);
            counter = new Counter();
            counters.byName.put(name, counter);
        }
        counters.lastName = name;
        counters.last = counter;
        return counter.next(attributes, context);
    }

    private @Nullable Object next(TagAttributes attributes, Context context) {
        if (!attributes.isEmpty()) {
            configure(attributes);
        }
        Object current = count;
        count = down ? Arithmetic.subtract(current, skip) : Arithmetic.add(current, skip);
        if (!variable.isEmpty()) {
            context.assign(variable, current);
        }
        boolean print = attributes.isSet("print") ? attributes.flag("print", true) : variable.isEmpty();
        return print ? current : null;
    }

    private void configure(TagAttributes attributes) {
        if (attributes.isSet("start")) {
            count = Values.integer(attributes.get("start"));
        }
        if (attributes.flag("assign", false)) {
            variable = attributes.text("assign", "");
        }
        if (attributes.isSet("skip")) {
            skip = attributes.get("skip");
        }
        if (attributes.isSet("direction")) {
            down = attributes.text("direction", "").equals("down");
        }
    }

    private static final class Counters implements RetainedState {
        final Map<String, Counter> byName = new HashMap<>();

        @Nullable
        String lastName;

        @Nullable
        Counter last;

        @Override
        public void show(BiConsumer<String, @Nullable Object> viewer) {
            byName.forEach((name, counter) -> viewer.accept(name, counter.count));
        }
    }
}
