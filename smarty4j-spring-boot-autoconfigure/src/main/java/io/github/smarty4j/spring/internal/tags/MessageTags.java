package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.Suggestions;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;

/** Messages from the application's {@link MessageSource}. They need no request. */
public final class MessageTags {
    private static final List<String> ATTRIBUTES = List.of("code", "args", "default", "text");

    private final ApplicationContext messages;

    public MessageTags(ApplicationContext messages) {
        this.messages = messages;
    }

    /**
     * Returns a message as markup: its own text is the application's, and its arguments are escaped. {@code default} and
     * {@code text} come in a map so that no positional argument can fill them.
     */
    @SmartyFunction
    public CharSequence message(
            Object code,
            @Nullable Object args,
            @OtherAttributes Map<String, @Nullable Object> options,
            Context context,
            @Nullable Object... more) {
        for (String option : options.keySet()) {
            if (!ATTRIBUTES.contains(option)) {
                throw new SmartyException(
                        "{message} has no attribute '" + option + "'" + Suggestions.hint(option, ATTRIBUTES));
            }
        }
        Object[] arguments = Items.of(args, more, context).toArray();
        Object fallback = options.get("default");
        boolean text = Values.truth(options.get("text"));
        try {
            return resolve(code, arguments, text, context);
        } catch (NoSuchMessageException missing) {
            if (fallback != null) {
                return Values.string(fallback);
            }
            throw new SmartyException(
                    "no message '" + code + "' for locale '" + context.locale()
                            + "'. Add it to the MessageSource, or give the tag a default",
                    missing);
        }
    }

    /** The same as an expression: {@code {'greeting'|message:$name}}. */
    @SmartyModifier("message")
    public CharSequence messageModifier(Context context, Object code, @Nullable Object... args) {
        return message(code, Arrays.asList(args), Map.of(), context);
    }

    private CharSequence resolve(Object code, @Nullable Object[] arguments, boolean text, Context context) {
        if (code instanceof MessageSourceResolvable resolvable) {
            // A binding error brings its own arguments and default, and both may quote what the user typed.
            return messages.getMessage(resolvable, MessageLocales.of(context, messages));
        }
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(arguments[i], text, context);
        }
        String message = messages.getMessage(Values.string(code), arguments, MessageLocales.of(context, messages));
        context.reserve(message.length());
        return text ? message : Markup.of(message);
    }

    /** Numbers and dates stay as they are, for patterns such as <code>{0,number}</code>. */
    private Object argument(@Nullable Object value, boolean text, Context context) {
        if (value instanceof Number || value instanceof Date) {
            return value;
        }
        Object shown = value instanceof MessageSourceResolvable nested
                ? messages.getMessage(nested, MessageLocales.of(context, messages))
                : value;
        return text ? Values.string(shown) : context.escape(shown);
    }
}
