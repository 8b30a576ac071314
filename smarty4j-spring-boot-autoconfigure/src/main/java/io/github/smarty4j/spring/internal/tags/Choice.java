package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One option of a select, or of a row of checkboxes or radio buttons.
 *
 * @param value what the field holds when it is chosen
 * @param label what the user reads or, for a group of options, a map of them
 */
record Choice(@Nullable Object value, @Nullable Object label) {

    /**
     * The attributes that say what can be chosen.
     *
     * @param options labels by value, as <code>{html_options}</code> takes them
     * @param items values, or objects from which {@code itemValue} and {@code itemLabel} read a property each
     */
    record Source(
            @Nullable Object options,
            @Nullable Object items,
            @Nullable String itemValue,
            @Nullable String itemLabel) {

        /** The same, with those of them that the tag is handed. */
        Source with(HandedAttributes handed) {
            return new Source(
                    handed.take("options", options),
                    handed.take("items", items),
                    handed.takeText("item_value", itemValue),
                    handed.takeText("item_label", itemLabel));
        }

        /** With neither options nor items, an enum field offers its constants. */
        List<Choice> choices(Field field, Context context) {
            if (options != null && items != null) {
                throw new SmartyException("give either 'options' or 'items', not both");
            }
            if (options != null) {
                return fromOptions(options, context);
            }
            Object all = items != null ? items : field.enumConstants();
            if (all == null) {
                throw new SmartyException("'" + field.name() + "' is not an enum, so it needs 'options' or 'items'");
            }
            return Items.of(all, context).stream()
                    .map(item -> new Choice(read(item, itemValue, context), read(item, itemLabel, context)))
                    .toList();
        }

        private static @Nullable Object read(@Nullable Object item, @Nullable String path, Context context) {
            return path == null ? item : PropertyPath.read(item, path, context);
        }
    }

    static List<Choice> fromOptions(@Nullable Object options, Context context) {
        // A Java map is read as it is, because its keys may be enums or entities that need converting.
        Map<?, ?> labels = options instanceof Map<?, ?> map ? map : Values.array(options);
        context.work(labels.size());
        List<Choice> choices = new ArrayList<>();
        labels.forEach((value, label) -> choices.add(new Choice(value, label)));
        return choices;
    }
}
