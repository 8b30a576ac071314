package io.github.smarty4j.internal.bind.member;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.ArgumentConversion.Mismatch;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.TextWriter;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One parameter of a plugin, and the conversion of a template's value for it. A built-in's converts as PHP's would. */
public final class Parameter {
    /** What fills a parameter. */
    public enum Role {
        /** One argument or attribute. */
        VALUE,
        /** The remaining positional arguments, as an array. */
        VARARGS,
        /** The remaining positional arguments, as a list. */
        LIST,
        /** The attributes that no other parameter takes. */
        MAP,
        CONTEXT,
        BODY,
        /** A writer for a result that is text. */
        TEXT_WRITER,
        /** A writer for a result that is markup. */
        HTML_WRITER;

        /** The role that a parameter has by its type alone. */
        public static Role of(Class<?> type) {
            if (type == Context.class || type == Body.class) {
                return type == Body.class ? BODY : CONTEXT;
            }
            if (TextWriter.class.isAssignableFrom(type)) {
                return TEXT_WRITER;
            }
            return HtmlWriter.class.isAssignableFrom(type) ? HTML_WRITER : VALUE;
        }
    }

    private final String owner;
    private final String noun;
    private final Role role;
    private final String name;
    private final Class<?> type;
    private final Class<?> declaredType;
    private final @Nullable Preparation preparation;
    private final Type element;
    private final Class<?> elementClass;
    private final boolean converts;
    private final boolean builtIn;
    private final boolean nullable;
    private final boolean optional;
    private final @Nullable Object defaultValue;

    public Parameter(String owner, String noun, Role role, Declaration declaration, boolean builtIn) {
        this.owner = owner;
        this.noun = noun;
        this.role = role;
        this.name = declaration.name();
        this.declaredType = ArgumentConversion.erase(declaration.type());
        this.preparation = declaration.factory().isEmpty()
                ? null
                : new Preparation(declaredType, declaration.factory(), builtIn, describe(noun, name, owner));
        Type accepted = preparation == null ? declaration.type() : preparation.accepted();
        this.type = ArgumentConversion.erase(accepted);
        this.element = role == Role.VARARGS ? type.getComponentType() : accepted;
        this.converts = declaration.converted();
        this.elementClass = converts ? ArgumentConversion.erase(element) : Object.class;
        this.builtIn = builtIn;
        this.nullable = (preparation != null || !elementClass.isPrimitive())
                && (declaration.nullable() || (builtIn && preparation == null && isBox(type)));
        this.optional = role != Role.VALUE || nullable || type == Optional.class || declaration.fallback() != null;
        try {
            this.defaultValue = declaration.fallback() != null
                    ? ArgumentConversion.convert(declaration.fallback(), converts ? element : Object.class)
                    : type == Optional.class ? Optional.empty() : null;
        } catch (Mismatch e) {
            throw new IllegalArgumentException("the default of " + this + " " + e.getMessage(), e);
        }
    }

    public Role role() {
        return role;
    }

    /** The name in templates. */
    public String name() {
        return name;
    }

    /** The class that a value is converted to; for {@link Role#VARARGS}, the array's. */
    public Class<?> type() {
        return type;
    }

    /** The class that the method takes, which differs from {@link #type} if the parameter is prepared. */
    public Class<?> declaredType() {
        return declaredType;
    }

    public @Nullable Preparation preparation() {
        return preparation;
    }

    /**
     * Returns what the method takes for a converted value.
     *
     * @param context null for a constant
     */
    public @Nullable Object prepare(@Nullable Object converted, @Nullable Context context) {
        if (preparation == null || (converted == null && nullable)) {
            return converted;
        }
        try {
            return context == null ? preparation.make(converted) : preparation.forCall(converted, context);
        } catch (SmartyException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new SmartyException(this + " is not valid: " + Objects.requireNonNullElse(e.getMessage(), e), e);
        }
    }

    /** The declared type; for {@link Role#VARARGS}, that of an element. */
    public Type genericType() {
        return element;
    }

    /** False if its plugin is only described, and values are taken as they are. */
    public boolean converts() {
        return converts;
    }

    /** Tells whether a template may leave the parameter out. */
    public boolean optional() {
        return optional;
    }

    /** The converted value of a parameter that is left out. */
    public @Nullable Object defaultValue() {
        return defaultValue;
    }

    /** Converts a value, or for {@link Role#VARARGS} one element. */
    public @Nullable Object convert(@Nullable Object value) {
        if (value != null && (value.getClass() == element || (element == Number.class && value instanceof Double))) {
            return value;
        }
        return converted(value);
    }

    private @Nullable Object converted(@Nullable Object value) {
        try {
            return convert(value, 0);
        } catch (Mismatch e) {
            throw unsuitable(e);
        }
    }

    /** Converts a value for a String parameter. */
    public @Nullable String text(@Nullable Object value) {
        return value instanceof String text ? text : (String) convert(value);
    }

    /** Converts a value for a parameter of a primitive integral type. */
    public long integer(@Nullable Object value) {
        if (value instanceof Long whole
                && (elementClass == long.class || (elementClass == int.class && whole == whole.intValue()))) {
            return whole;
        }
        if (value instanceof Integer whole && (elementClass == long.class || elementClass == int.class)) {
            return whole;
        }
        return ((Number) Objects.requireNonNull(convert(value))).longValue();
    }

    /** Converts a value for a {@code double} or {@code float} parameter. */
    public double decimal(@Nullable Object value) {
        return value instanceof Double decimal
                ? decimal
                : ((Number) Objects.requireNonNull(convert(value))).doubleValue();
    }

    /** Converts a value for a {@code boolean} parameter. */
    public boolean flag(@Nullable Object value) {
        return value instanceof Boolean flag ? flag : Boolean.TRUE.equals(convert(value));
    }

    @Override
    public String toString() {
        return describe(noun, name, owner);
    }

    private static String describe(String noun, String name, String owner) {
        return noun + " '" + name + "' of " + owner;
    }

    @Nullable
    public Object convert(@Nullable Object given, int depth) throws Mismatch {
        Object value = ArgumentConversion.adapted(Optionals.unwrap(given), elementClass);
        if (value == null) {
            // PHP passes an explicit null on, where an application's plugin expects its default.
            if (!builtIn && defaultValue != null) {
                return defaultValue;
            }
            if (nullable || elementClass == Object.class) {
                return null;
            }
        }
        if (elementClass == Object.class) {
            return value;
        }
        return builtIn ? Coercion.coerce(value, elementClass) : ArgumentConversion.convert(value, element, depth);
    }

    private SmartyException unsuitable(Mismatch mismatch) {
        return new SmartyException(this + " " + mismatch.getMessage());
    }

    private static boolean isBox(Class<?> type) {
        return type == Long.class || type == Integer.class || type == Double.class || type == Boolean.class;
    }
}
