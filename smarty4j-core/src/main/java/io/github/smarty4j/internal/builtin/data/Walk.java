package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.JacksonView;
import io.github.smarty4j.internal.bind.member.Optionals;
import io.github.smarty4j.internal.php.Adapters;
import io.github.smarty4j.internal.php.Containers;
import io.github.smarty4j.internal.php.Dates;
import io.github.smarty4j.internal.php.ForbiddenTypes;
import io.github.smarty4j.internal.php.JsonTrees;
import io.github.smarty4j.internal.php.MapKeys;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One descent through nested arrays and objects, writing text. It pays as it goes, and refuses cycles. */
final class Walk {
    static final int MAX_DEPTH = 512;

    private final Context context;
    private final String function;
    private final boolean json;
    private final StringBuilder text = new StringBuilder(0);
    private final List<Object> open = new ArrayList<>(4);

    /** An object, or an array of them, of which the property that holds it shows only a part. */
    private record Narrowed(Object container, Predicate<String> filter) {}

    Walk(Context context, String function) {
        this(context, function, false);
    }

    /** Starts a walk. If it is for JSON, properties have their names and objects their values there. */
    Walk(Context context, String function, boolean json) {
        this.context = context;
        this.function = function;
        this.json = json;
    }

    /** Like {@link Values#plain}, but the JDK's value types are text too: nobody wants the getters of a date. */
    @SuppressWarnings("JavaUtilDate")
    static @Nullable Object plain(@Nullable Object value) {
        Object plain = Values.plain(value);
        if (plain == null || isScalar(plain) || plain instanceof PhpArray) {
            return plain;
        } else if (plain instanceof Date date) {
            return Dates.text(date);
        } else if (plain instanceof Calendar calendar) {
            return calendar.toInstant().toString();
        }
        boolean textual = (!Containers.isCollectionOrMap(plain) && isJdkValue(plain))
                || Adapters.current().isValueClass(plain.getClass());
        return textual ? plain.toString() : plain;
    }

    /** On Java 17 each failed test for an interface is slow, so collections and maps are not asked. */
    private static boolean isJdkValue(Object plain) {
        return plain instanceof TemporalAccessor
                || plain instanceof TemporalAmount
                || plain instanceof ZoneId
                || plain instanceof UUID
                || plain instanceof URI
                || plain instanceof java.net.URL
                || plain instanceof Path
                || plain instanceof File
                || plain instanceof Locale
                || plain instanceof Currency;
    }

    static boolean isScalar(Object plain) {
        return plain instanceof String || plain instanceof Number || plain instanceof Boolean;
    }

    /** What stands for a value in JSON. */
    static @Nullable Object inJson(@Nullable Object value) {
        if (value instanceof Long || value instanceof Integer || value instanceof Double) {
            return value;
        }
        Object seen = value;
        for (int steps = 0; steps < MAX_DEPTH; steps++) {
            Object object = Adapters.current().apply(Optionals.unwrap(seen));
            if (object == null || isScalar(object) || object instanceof PhpArray) {
                return object;
            }
            seen = JacksonView.of(object.getClass()).value(object);
            if (seen == object) {
                return object;
            }
        }
        throw new SmartyException("json_encode cannot walk a value that contains itself");
    }

    /** Tells whether a container is an array that did not come from a JSON object. */
    static boolean mayBeList(Object walked) {
        Object container = walked instanceof Narrowed narrowed ? narrowed.container() : walked;
        return Values.isArray(container) && !(container instanceof JsonObject) && !JsonTrees.isObject(container);
    }

    /** The class that a dump names for an object, or null for an array. */
    static @Nullable String className(Object walked) {
        Object container = walked instanceof Narrowed narrowed ? narrowed.container() : walked;
        if (container instanceof JsonObject) {
            return "stdClass";
        }
        return ArrayArguments.isArray(container) ? null : Values.typeName(container);
    }

    /** The elements of an array, or the properties of an object that the render may read and Jackson would show. */
    PhpArray members(Object walked) {
        Object container = walked instanceof Narrowed narrowed ? narrowed.container() : walked;
        Predicate<String> filter = walked instanceof Narrowed narrowed ? narrowed.filter() : null;
        PhpArray members = Values.isArray(container) ? elements(container, filter) : properties(container, filter);
        context.work(members.size() + 1L);
        return members;
    }

    private PhpArray elements(Object array, @Nullable Predicate<String> filter) {
        PhpArray all =
                !(array instanceof PhpArray) && array instanceof Map<?, ?> map ? entries(map) : Values.array(array);
        if (filter == null) {
            return all;
        }
        PhpArray shown = new PhpArray();
        for (int i = 0; i < all.size(); i++) {
            if (!(array instanceof Map) || filter.test(all.keyAt(i).toString())) {
                shown.put(all.keyAt(i), narrow(all.valueAt(i), filter));
            }
        }
        return shown;
    }

    /** A key that is a date is written as a value that is one. */
    private static PhpArray entries(Map<?, ?> map) {
        PhpArray all = new PhpArray();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Object key = entry.getKey();
            all.put(
                    MapKeys.normal(key instanceof Date || key instanceof Calendar ? plain(key) : key),
                    entry.getValue());
        }
        return all;
    }

    private PhpArray properties(Object object, @Nullable Predicate<String> filter) {
        ForbiddenTypes.check(object.getClass());
        JacksonView view = JacksonView.of(object.getClass());
        PhpArray shown = new PhpArray();
        ArrayArguments.access(context)
                .properties(object, name -> view.shows(name) && (filter == null || filter.test(view.name(name))))
                .forEach((name, value) -> shown.put(json ? view.name(name) : name, narrow(value, view.filterOf(name))));
        return shown;
    }

    private @Nullable Object narrow(@Nullable Object value, @Nullable Predicate<String> filter) {
        if (filter == null) {
            return value;
        }
        Object plain = plain(json ? inJson(value) : value);
        return plain == null || isScalar(plain) ? plain : new Narrowed(plain, filter);
    }

    @SuppressWarnings("ReferenceEquality") // A cycle leads back to the same object.
    boolean isInside(Object container) {
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i) == container) {
                return true;
            }
        }
        return false;
    }

    /** Steps into an array or object, and returns its members. */
    PhpArray enter(Object container) {
        if (isInside(container)) {
            throw new SmartyException(function + " cannot walk a value that contains itself");
        } else if (open.size() == MAX_DEPTH) {
            throw new SmartyException(function + " cannot walk a value nested more than " + MAX_DEPTH + " deep");
        }
        open.add(container);
        return members(container);
    }

    void leave() {
        open.remove(open.size() - 1);
    }

    /** How many containers have been entered and not left. */
    int depth() {
        return open.size();
    }

    Walk write(String part) {
        context.reserve(Bytes.growth(text.length(), part.length()));
        text.append(part);
        return this;
    }

    Walk repeat(String part, int times) {
        context.reserve((long) part.length() * times);
        text.append(part.repeat(times));
        return this;
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    String text() {
        return text.toString();
    }
}
