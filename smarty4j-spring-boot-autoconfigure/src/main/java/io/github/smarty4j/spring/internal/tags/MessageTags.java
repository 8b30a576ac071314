package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Attribute;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Values;
import java.util.Arrays;
import java.util.Date;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;

/** Messages from the application's {@link MessageSource}. They need no request. */
public final class MessageTags {
    private final MessageSource messages;

    MessageTags(MessageSource messages) {
        this.messages = messages;
    }

    /** Returns a message as markup: its own text is the application's, and its arguments are escaped. */
    @SmartyFunction
    public CharSequence message(
            Object code,
            @Nullable Object args,
            @Attribute("default") @Nullable String fallback,
            @Default("false") boolean text,
            Context context) {
        Object[] arguments = Items.of(args, context).toArray();
        try {
            return resolve(code, arguments, text, context);
        } catch (NoSuchMessageException missing) {
            if (fallback != null) {
                return fallback;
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
        return message(code, Arrays.asList(args), null, false, context);
    }

    private CharSequence resolve(Object code, @Nullable Object[] arguments, boolean text, Context context) {
        if (code instanceof MessageSourceResolvable resolvable) {
            // A binding error brings its own arguments and default, and both may quote what the user typed.
            return messages.getMessage(resolvable, context.locale());
        }
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(arguments[i], text, context);
        }
        String message = messages.getMessage(Values.string(code), arguments, context.locale());
        context.reserve(message.length());
        return text ? message : Markup.of(message);
    }

    /** Numbers and dates stay as they are, for patterns such as <code>{0,number}</code>. */
    private Object argument(@Nullable Object value, boolean text, Context context) {
        if (value instanceof Number || value instanceof Date) {
            return value;
        }
        Object shown =
                value instanceof MessageSourceResolvable nested ? messages.getMessage(nested, context.locale()) : value;
        return text ? Values.string(shown) : context.escape(shown);
    }
}
