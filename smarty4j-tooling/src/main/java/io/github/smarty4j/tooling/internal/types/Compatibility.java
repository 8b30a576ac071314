package io.github.smarty4j.tooling.internal.types;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.bind.member.ArgumentConversion;
import io.github.smarty4j.internal.bind.reflect.Names;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.tooling.internal.types.ValueType.Instance;
import io.github.smarty4j.tooling.internal.types.ValueType.Scalar;
import io.github.smarty4j.tooling.internal.types.ValueType.Table;
import io.github.smarty4j.value.PhpArray;
import io.github.smarty4j.value.Values;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells whether a value may suit a parameter or a declared variable. It says no only if no value of the type would. */
public final class Compatibility {
    private final MemberLookup lookup;

    public Compatibility(MemberLookup lookup) {
        this.lookup = lookup;
    }

    /** For an argument, which the engine converts as {@link ArgumentConversion} says. */
    public boolean converts(ValueType given, ValueType wanted) {
        return suits(given, wanted, true);
    }

    /**
     * For a variable, which is handed on as it is, to a template that may not tell an array from a record.
     *
     * @param converted whether a string becomes the number that is declared, as it does for a component
     */
    public boolean fits(ValueType given, ValueType wanted, boolean converted) {
        boolean textForNumber = given.equals(Generics.of(String.class))
                && wanted instanceof Instance number
                && Number.class.isAssignableFrom(number.type());
        return (converted || !textForNumber) && suits(given, wanted, false);
    }

    /** Names a value in a message. */
    public static String describe(ValueType type) {
        return type instanceof Scalar scalar && scalar.constant() instanceof String text
                ? Spelling.quote(text)
                : type.toString();
    }

    private boolean suits(ValueType given, ValueType wanted, boolean converted) {
        for (ValueType target : wanted.options()) {
            for (ValueType value : given.options()) {
                if (!(target instanceof Instance parameter) || suitsOne(value, parameter, converted)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean suitsOne(ValueType value, Instance wanted, boolean converted) {
        Class<?> target = wanted.type();
        if (value instanceof Instance instance) {
            return lookup.mayBe(instance, type -> classSuits(type, wanted, converted))
                    && (!Access.isArray(target) || suits(lookup.element(value), lookup.element(wanted), converted));
        } else if (value instanceof Table table) {
            return Access.isArray(target)
                    ? suits(table.element(), lookup.element(wanted), converted)
                    : classSuits(PhpArray.class, wanted, converted);
        } else if (value instanceof Scalar scalar) {
            Object constant = scalar.constant();
            if (converted && constant != null && isPlatformValue(target)) {
                return convertsTo(constant, target);
            }
            // An empty string and false are how templates say "none".
            return (!converted && ("".equals(constant) || Boolean.FALSE.equals(constant)))
                    || (classSuits(scalar.type(), wanted, converted) && constantSuits(constant, wanted));
        }
        return true;
    }

    /** Converting to such a class runs none of the application's code. */
    private static boolean isPlatformValue(Class<?> type) {
        return type.getClassLoader() == null && !Access.isArray(type);
    }

    private static boolean convertsTo(Object constant, Class<?> type) {
        try {
            ArgumentConversion.convert(constant, type);
            return true;
        } catch (ArgumentConversion.Mismatch e) {
            return false;
        }
    }

    private static boolean isTime(Class<?> type) {
        return type.getName().startsWith("java.time.")
                || Date.class.isAssignableFrom(type)
                || Calendar.class.isAssignableFrom(type);
    }

    private boolean constantSuits(@Nullable Object constant, Instance wanted) {
        if (!(constant instanceof String text)) {
            return true;
        }
        List<String> names = lookup.constants(wanted);
        if (names != null) {
            return names.stream().anyMatch(name -> Names.fold(name).equals(Names.fold(text)));
        }
        return !Number.class.isAssignableFrom(wanted.type()) || Values.numeric(text) != null;
    }

    private boolean classSuits(Class<?> given, Instance wanted, boolean converted) {
        Class<?> target = wanted.type();
        boolean text = CharSequence.class.isAssignableFrom(given) || given == Character.class;
        boolean standard = given.getName().startsWith("java.") && !Access.isArray(given);
        // A tool's loader and the application's may each have a copy of a library's class.
        if (Reflection.hierarchy(given).stream().anyMatch(type -> type.getName().equals(target.getName()))
                || target == Boolean.class
                || (given.isInterface() && given.isAssignableFrom(target))) {
            return true;
        } else if (CharSequence.class.isAssignableFrom(target) || target == Character.class) {
            return converted
                    ? !(given.isArray()
                            || Collection.class.isAssignableFrom(given)
                            || Map.class.isAssignableFrom(given))
                    : text || standard || Enum.class.isAssignableFrom(given);
        } else if (Number.class.isAssignableFrom(target)) {
            return text || Number.class.isAssignableFrom(given) || (given == Boolean.class && !converted);
        } else if (ArgumentConversion.isContainer(target) || (!converted && Access.isArray(target))) {
            return Access.isArray(given) || (given.isRecord() && Map.class.isAssignableFrom(target));
        } else if (target.isEnum()) {
            return text;
        } else if (target.getName().startsWith("java.")) {
            // Dates, locales and the like are parsed from text, or derived from each other.
            return text
                    || (converted
                            ? isTime(target) && (isTime(given) || given == Long.class || given == Integer.class)
                            : standard);
        }
        return (Map.class.isAssignableFrom(given) && (target.isRecord() || !converted))
                || (!converted && lookup.mayBe(wanted, type -> false) && !target.isInterface());
    }
}
