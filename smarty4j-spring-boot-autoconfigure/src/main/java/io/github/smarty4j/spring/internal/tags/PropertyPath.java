package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.Suggestions;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * Reads paths such as {@code lines[0].count}. Each step goes through the engine, so a path reaches nothing that an
 * expression could not.
 */
final class PropertyPath {
    private static final Pattern STEP = Pattern.compile("(?:^|\\.)([^.\\[\\]]++)|\\[([^\\]]*+)]");

    private PropertyPath() {}

    /** Returns the value, or null if any step is null. A property that does not exist is an error. */
    static @Nullable Object read(@Nullable Object root, String path, Context context) {
        Matcher step = STEP.matcher(path);
        Object value = root;
        int position = 0;
        do {
            if (!step.region(position, path.length()).useAnchoringBounds(false).lookingAt()) {
                throw new SmartyException("'" + path + "' is not a property path such as 'lines[0].count'");
            }
            String name = step.group(1) != null ? step.group(1) : unquoted(step.group(2));
            value = value == null ? null : member(value, name, context);
            position = step.end();
        } while (position < path.length());
        return value;
    }

    private static @Nullable Object member(Object owner, String name, Context context) {
        Object value = context.property(owner, name);
        Class<?> type = owner.getClass();
        if (value == null
                && !Values.isArray(owner)
                && BeanUtils.getPropertyDescriptor(type, name) == null
                && ReflectionUtils.findField(type, name) == null) {
            List<String> known = Arrays.stream(BeanUtils.getPropertyDescriptors(type))
                    .map(property -> property.getName())
                    .toList();
            throw new SmartyException(
                    type.getSimpleName() + " has no property '" + name + "'" + Suggestions.hint(name, known));
        }
        return value;
    }

    private static String unquoted(String key) {
        return StringUtils.deleteAny(key, "'\"");
    }
}
