package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.bind.component.DeclaredParameter;
import io.github.smarty4j.internal.bind.member.Parameter;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.tooling.internal.typecheck.DeclaredVariable;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes plugins, members and parameters for people to read. */
final class Signatures {
    private static final Pattern PACKAGE = Pattern.compile("(?:[\\w]+[.$])+");

    private Signatures() {}

    /** As in {@code {url path: String, absolute?: boolean}} or {@code truncate(text: String, length: int = 80): String}. */
    static String of(Plugin plugin) {
        String parameters = plugin.parameters().stream()
                .map(parameter -> switch (parameter.role()) {
                    case VALUE -> of(parameter);
                    case VARARGS, LIST, MAP -> "…";
                    default -> "";
                })
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        String tag = "{" + (plugin.name() + " " + parameters).strip() + "}";
        return switch (plugin.kind()) {
            case MODIFIER -> plugin.name() + "(" + parameters + "): " + of(plugin.returnType());
            case FUNCTION -> tag;
            case BLOCK -> tag + "…{/" + plugin.name() + "}";
        };
    }

    static String of(Parameter parameter) {
        Object fallback = parameter.defaultValue();
        boolean shown = fallback instanceof String || fallback instanceof Number || fallback instanceof Boolean;
        return parameter.name()
                + (parameter.optional() && !shown ? "?: " : ": ")
                + of(parameter.genericType())
                + (!shown ? "" : fallback instanceof String ? " = '" + fallback + "'" : " = " + fallback);
    }

    static String of(DeclaredParameter parameter) {
        return (parameter.type().text() + " $" + parameter.name()).strip() + (parameter.optional() ? " = …" : "");
    }

    static String of(DeclaredVariable variable) {
        return variable(variable.name(), variable.type()) + (variable.required() ? "" : "?");
    }

    /** As in {@code List<Pet> Owner.getPets(int limit)}, with the type that it has where it is used, if that is known. */
    static String of(Member member, ValueType type) {
        String name = member.getDeclaringClass().getSimpleName() + "." + member.getName();
        if (member instanceof Method method) {
            String result = method.getGenericReturnType() instanceof Class<?> || type instanceof ValueType.Special
                    ? of(method.getGenericReturnType())
                    : method.getReturnType() == Optional.class ? "Optional<" + type + ">" : type.toString();
            return Stream.of(method.getParameters())
                    .map(each -> of(each.getParameterizedType()) + (each.isNamePresent() ? " " + each.getName() : ""))
                    .collect(Collectors.joining(", ", result + " " + name + "(", ")"));
        }
        return member instanceof Field field ? of(field.getGenericType()) + " " + name : name;
    }

    static String variable(String name, ValueType type) {
        return (of(type) + " $" + name).strip();
    }

    /** Empty if nothing is known. */
    static String of(ValueType type) {
        return type instanceof ValueType.Special ? "" : type.toString();
    }

    private static String of(Type type) {
        return PACKAGE.matcher(type.getTypeName()).replaceAll("");
    }
}
