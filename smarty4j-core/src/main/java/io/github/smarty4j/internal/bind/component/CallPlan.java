package io.github.smarty4j.internal.bind.component;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.ClassList;
import io.github.smarty4j.internal.text.WrittenText;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where each attribute of one call goes in one version of a component. It is worked out once, and shared by threads. */
public final class CallPlan {
    /** Throws the first fault, as a render does. */
    public static final Signature.Faults FAIL = new Failure();

    public final Signature signature;

    /** Whether the call hands on an array of attributes, so that only each run can tell where they go. */
    public final boolean spreads;

    /** The value of {@code $slots}, or null if the component has no such variable. */
    public final @Nullable Map<String, Boolean> filled;

    private final String component;
    private final DeclaredParameter[] parameters;
    private final ParameterType.Checked[] types;
    private final String[] names;

    /** For each parameter, the number of its attribute, or -1. */
    private final int[] sources;

    /** The attributes that are neither parameters nor fixed text. */
    private final int[] computed;

    /** The bag with its fixed text, and a place for each other attribute. */
    private final PhpArray fixed = new PhpArray();

    private final Map<String, WrittenText> texts;

    /**
     * Matches a call.
     *
     * @param component what messages call it
     * @param written false if the names come from an array
     * @param texts the values that the call writes out
     * @throws SmartyException if the call does not suit the signature
     */
    public CallPlan(
            Signature signature,
            String component,
            List<String> names,
            boolean written,
            Map<String, WrittenText> texts,
            List<FilledSlot> slots) {
        this.texts = texts;
        signature.checkAttributes(component, names, written, FAIL);
        signature.checkSlots(component, slots, FAIL);
        this.signature = signature;
        this.component = component;
        this.spreads = written && signature.spreads(names);
        this.parameters = signature.parameters().toArray(new DeclaredParameter[0]);
        this.names = names.toArray(new String[0]);
        this.sources = new int[parameters.length];
        Arrays.fill(sources, -1);
        this.types = new ParameterType.Checked[parameters.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = parameters[i].type().checked();
        }
        List<String> declared = signature.parameterNames();
        int[] others = new int[names.size()];
        int count = 0;
        boolean handsOn = names.contains(Signature.SPREAD);
        for (int i = 0; i < others.length; i++) {
            int parameter = declared.indexOf(names.get(i));
            String name = names.get(i);
            // The texts include those in a written array under attrs=, which may be a parameter here.
            WrittenText text = handsOn ? null : texts.get(name);
            if (parameter >= 0) {
                sources[parameter] = i;
            } else if (text == null || text.toString().isBlank()) {
                fixed.put(name, null);
                others[count++] = i;
            } else {
                fixed.put(
                        name,
                        name.equals(AttributeBag.CLASS)
                                ? new ClassList(text.toString().strip())
                                : text);
            }
        }
        this.computed = Arrays.copyOf(others, count);
        boolean tells = signature.variables().size() > parameters.length + (signature.bag() == null ? 0 : 1);
        this.filled = tells ? filled(signature, slots) : null;
    }

    /** Tells for each declared slot whether it is filled. */
    public static Map<String, Boolean> filled(Signature signature, List<FilledSlot> slots) {
        Map<String, Boolean> filled = new LinkedHashMap<>();
        for (DeclaredSlot slot : signature.slots()) {
            filled.put(slot.name(), false);
        }
        for (FilledSlot slot : slots) {
            filled.put(slot.name(), true);
        }
        return Collections.unmodifiableMap(filled);
    }

    private record Failure() implements Signature.Faults {
        @Override
        public void report(String message, int index) {
            throw new SmartyException(message);
        }
    }

    public int parameterCount() {
        return sources.length;
    }

    /** Picks a parameter's value from those of the attributes, and checks its type. */
    public @Nullable Object argument(int parameter, @Nullable Object[] values) {
        int source = sources[parameter];
        if (source < 0) {
            return parameters[parameter].literal();
        }
        Object value = values[source];
        boolean usual = value instanceof String || value instanceof Integer || value instanceof Long;
        return usual && types[parameter].surelyAccepts(value) ? value : checked(parameters[parameter], value);
    }

    private @Nullable Object checked(DeclaredParameter parameter, @Nullable Object given) {
        Object value = given instanceof WrittenText text ? text.toString() : given;
        parameter.check(component, value);
        return parameter.orDefault(value);
    }

    /** Gathers the attributes that are no parameters. */
    public PhpArray bag(@Nullable Object[] values, Context context) {
        PhpArray bag = fixed.copy();
        for (int index : computed) {
            AttributeBag.put(bag, names[index], values[index], context);
        }
        return bag;
    }

    /** Gathers all attributes of a call that {@link #spreads}. */
    public PhpArray spread(@Nullable Object[] values, Context context) {
        PhpArray all = new PhpArray();
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(Signature.SPREAD)) {
                AttributeBag.putAll(all, values[i], context);
            } else {
                AttributeBag.put(all, names[i], values[i], context);
            }
        }
        AttributeBag.markWritten(all, texts);
        return all;
    }
}
