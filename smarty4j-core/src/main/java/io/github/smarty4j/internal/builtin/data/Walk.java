package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One descent through nested arrays and objects, writing text. It pays as it goes, and refuses cycles. */
final class Walk {
    static final int MAX_DEPTH = 512;

    private final Context context;
    private final String function;
    private final StringBuilder text = new StringBuilder();
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>(4));

    Walk(Context context, String function) {
        this.context = context;
        this.function = function;
    }

    /** Like {@link Values#plain}, but the JDK's value types are text too: nobody wants the getters of a date. */
    @SuppressWarnings("JavaUtilDate") // The SQL subclasses refuse toInstant.
    static @Nullable Object plain(@Nullable Object value) {
        Object plain = Values.plain(value);
        if (plain == null || isScalar(plain) || plain instanceof PhpArray) {
            return plain;
        } else if (plain instanceof Date date) {
            return Instant.ofEpochMilli(date.getTime()).toString();
        } else if (plain instanceof Calendar calendar) {
            return calendar.toInstant().toString();
        }
        boolean textual = plain instanceof TemporalAccessor
                || plain instanceof TemporalAmount
                || plain instanceof ZoneId
                || plain instanceof UUID
                || plain instanceof URI
                || plain instanceof java.net.URL
                || plain instanceof Path
                || plain instanceof File
                || plain instanceof Locale
                || plain instanceof Currency;
        return textual ? plain.toString() : plain;
    }

    static boolean isScalar(Object plain) {
        return plain instanceof String || plain instanceof Number || plain instanceof Boolean;
    }

    /** The class that a dump names for an object, or null for an array. */
    static @Nullable String className(Object container) {
        if (container instanceof JsonObject) {
            return "stdClass";
        }
        return ArrayArguments.isArray(container) ? null : Values.typeName(container);
    }

    /** The elements of an array, or the properties of an object that the render may read. */
    PhpArray members(Object container) {
        PhpArray members = Values.array(Values.isArray(container) ? container : context.properties(container));
        context.work(members.size() + 1L);
        return members;
    }

    boolean isInside(Object container) {
        return open.contains(container);
    }

    /** Steps into an array or object, and returns its members. */
    PhpArray enter(Object container) {
        if (!open.add(container)) {
            throw new SmartyException(function + " cannot walk a value that contains itself");
        } else if (open.size() > MAX_DEPTH) {
            throw new SmartyException(function + " cannot walk a value nested more than " + MAX_DEPTH + " deep");
        }
        return members(container);
    }

    void leave(Object container) {
        open.remove(container);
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

    Walk write(String whole, int from, int to) {
        context.reserve(Bytes.growth(text.length(), (long) to - from));
        text.append(whole, from, to);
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
