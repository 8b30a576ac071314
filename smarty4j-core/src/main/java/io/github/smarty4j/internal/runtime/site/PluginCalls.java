package io.github.smarty4j.internal.runtime.site;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.registry.RegisteredObject;
import io.github.smarty4j.internal.runtime.Render;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.runtime.scope.Assignments;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of calling a plugin that are not worth generating code for. */
public final class PluginCalls {
    private PluginCalls() {}

    public static Map<String, @Nullable Object> attributes() {
        return new LinkedHashMap<>();
    }

    public static Map<String, @Nullable Object> put(
            Map<String, @Nullable Object> attributes, String name, @Nullable Object value) {
        attributes.put(name, value);
        return attributes;
    }

    /** Copies varargs into an array of a type that generated code cannot name. */
    public static Object retyped(@Nullable Object[] values, Class<?> element) {
        Object array = Array.newInstance(element, values.length);
        for (int i = 0; i < values.length; i++) {
            Array.set(array, i, values[i]);
        }
        return array;
    }

    /** Makes the failure of a call whose attributes do not suit the plugin, once it is clear that the plugin was meant. */
    public static TemplateSyntaxException mismatch(String reason) {
        return new TemplateSyntaxException(reason);
    }

    /** Smarty 2's rule: a modifier without {@code @} applies to each element of an array. */
    public static @Nullable Object mapped(Plugin modifier, @Nullable Object[] args, Render render) {
        if (!Values.isArray(args[0])) {
            return modifier.call(Arrays.asList(args), Map.of(), render.context, null);
        }
        PhpArray items = Values.array(args[0]);
        PhpArray results = Assignments.literal(render.budget, items.size());
        for (int i = 0; i < items.size(); i++) {
            render.budget.step();
            @Nullable Object[] one = args.clone();
            one[0] = items.valueAt(i);
            results.put(items.keyAt(i), modifier.call(Arrays.asList(one), Map.of(), render.context, null));
        }
        return results;
    }

    /** {@code {object->member}}. */
    public static @Nullable Object member(
            RegisteredObject object,
            String member,
            Map<String, @Nullable Object> attributes,
            @Nullable Body body,
            Render render) {
        return object.call(render.host.access(), member, attributes, body, render.context);
    }

    /** {@code {insert}}, whose plugin gets all attributes but {@code assign}. */
    public static @Nullable Object insert(Map<String, @Nullable Object> attributes, Render render) {
        String name = Values.string(attributes.remove("name"));
        Plugin plugin = render.host.registrations().insert(name);
        if (plugin == null) {
            throw new SmartyException("unknown insert '" + name + "'; add it with insert(name, plugin)");
        }
        return plugin.call(List.of(), attributes, render.context, null);
    }

    /** Has the arguments in the order in which generated code has them. */
    public static void print(@Nullable Object value, ValuePrinter printer, Render render) {
        printer.print(value, render);
    }
}
