package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.internal.framework.BoundedLocales;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.beans.PropertyEditor;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;

/** One property of a form's object, as text: what the user typed if that was rejected, else its converted value. */
final class Field {
    private static final Pattern NOT_IN_ID = Pattern.compile("[\\[\\]'\"*\\s]");

    private final String path;
    private final BindingResult binding;
    private final Context context;
    private final @Nullable Object value;
    private final boolean rejected;

    Field(String path, @Nullable Object bound, BindingResult binding, Context context) {
        this.path = path;
        this.binding = binding;
        this.context = context;
        FieldError error = binding.getFieldError(path);
        this.rejected = error != null && error.isBindingFailure();
        if (error != null) {
            this.value = error.getRejectedValue();
        } else {
            this.value = binding.getTarget() == null ? inKnownLocale(() -> binding.getFieldValue(path)) : bound;
        }
    }

    static String id(String path) {
        return NOT_IN_ID.matcher(path).replaceAll("");
    }

    String name() {
        return path;
    }

    String id() {
        return id(path);
    }

    boolean invalid() {
        return binding.hasFieldErrors(path);
    }

    /** Whether the property holds several values. */
    boolean multiple() {
        Class<?> type = type();
        return type == null ? Values.isArray(value) : type.isArray() || Collection.class.isAssignableFrom(type);
    }

    /** Whether a checkbox with no value of its own is ticked. Text is what a browser sent and was not converted. */
    boolean isTrue() {
        return Items.of(value, context).stream()
                .anyMatch(item -> Set.of("true", "on", "yes", "1").contains(String.valueOf(item)));
    }

    String text() {
        if (Values.isArray(value) && (rejected || editor(value) == null)) {
            return Items.of(value, context).stream().map(this::text).collect(Collectors.joining(","));
        }
        return text(value);
    }

    /** The text for an {@code <input>}, of a value that the template gives or else of the property's own. */
    String textForInput(String inputType, @Nullable Object given) {
        String typed = InputValue.format(given != null ? given : value, inputType, context.timeZone());
        return typed != null ? typed : given != null ? text(given) : text();
    }

    /**
     * Whether Spring would read back what a number input sends. In German, a {@code @NumberFormat} field takes 12.5 for
     * 125, and a percentage is refused without its sign.
     */
    boolean readsPlainNumbers() {
        Class<?> declared = type();
        Class<?> type = declared == null ? Object.class : ClassUtils.resolvePrimitiveIfNecessary(declared);
        PropertyEditor editor = Number.class.isAssignableFrom(type) ? binding.findEditor(path, declared) : null;
        if (editor == null) {
            return true;
        }
        String sample = type == BigDecimal.class || type == Double.class || type == Float.class ? "12.5" : "12";
        try {
            Object read = inKnownLocale(() -> {
                editor.setAsText(sample);
                return editor.getValue();
            });
            return read instanceof Number number && number.doubleValue() == Double.parseDouble(sample);
        } catch (IllegalArgumentException | ConversionException refusal) {
            return false;
        }
    }

    /** The texts of the values that the property holds, for comparing with those of its choices. */
    Set<String> selected() {
        // Spring records several rejected values as one, joined by commas.
        Object values = rejected && multiple() && value instanceof String joined ? joined.split(",", -1) : value;
        return Items.of(values, context).stream().map(this::text).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Converts the property's value, or a candidate for it, so that Spring can bind it again. */
    String text(@Nullable Object candidate) {
        if (candidate == null) {
            return "";
        }
        PropertyEditor editor = rejected && candidate instanceof String ? null : editor(candidate);
        if (editor != null) {
            editor.setValue(candidate);
            String text = inKnownLocale(editor::getAsText);
            if (text != null) {
                return text;
            }
        }
        if (candidate instanceof Enum<?> constant) {
            return constant.name();
        }
        return candidate instanceof Boolean ? candidate.toString() : Values.string(candidate);
    }

    /** Spring's formatters hand the request's locale to the JDK's, which keep each one for good. */
    private static <T> @Nullable T inKnownLocale(Supplier<@Nullable T> formatting) {
        LocaleContext given = LocaleContextHolder.getLocaleContext();
        Locale locale = LocaleContextHolder.getLocale(given);
        Locale known = BoundedLocales.forFormats(locale);
        if (known.equals(locale)) {
            return formatting.get();
        }
        LocaleContextHolder.setLocale(known);
        try {
            return formatting.get();
        } finally {
            LocaleContextHolder.setLocaleContext(given);
        }
    }

    /** The constants of an enum property, or of a collection of enums; null for any other. */
    @Nullable
    List<?> enumConstants() {
        Class<?> type = type();
        if (binding.getPropertyEditorRegistry() instanceof BeanWrapper bean && multiple()) {
            TypeDescriptor declared = bean.getPropertyTypeDescriptor(path);
            TypeDescriptor element = declared == null ? null : declared.getElementTypeDescriptor();
            type = element == null ? null : element.getType();
        }
        return type != null && type.isEnum() ? List.of(type.getEnumConstants()) : null;
    }

    /** A value of the property's own type gets the property's annotations, such as {@code @NumberFormat}. */
    private @Nullable PropertyEditor editor(@Nullable Object candidate) {
        if (candidate == null) {
            return null;
        }
        Class<?> type = type();
        return type != null && type != Object.class && ClassUtils.isAssignableValue(type, candidate)
                ? binding.findEditor(path, type)
                : binding.findEditor(null, ClassUtils.getUserClass(candidate));
    }

    private @Nullable Class<?> type() {
        return binding.getFieldType(path);
    }
}
