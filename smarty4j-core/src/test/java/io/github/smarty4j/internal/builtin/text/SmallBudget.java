package io.github.smarty4j.internal.builtin.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.plugin.Writers;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.CollectedText;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.TextSink;
import io.github.smarty4j.plugin.Context;
import java.lang.reflect.Proxy;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A context that only keeps a budget, for calling text built-ins without a template. */
final class SmallBudget {
    private long bytes;
    private long steps;

    private SmallBudget(long bytes, long steps) {
        this.bytes = bytes;
        this.steps = steps;
    }

    static Context of(long bytes, long steps) {
        SmallBudget budget = new SmallBudget(bytes, steps);
        return (Context) Proxy.newProxyInstance(
                Context.class.getClassLoader(),
                new Class<?>[] {BuiltInContext.class, Writers.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "text" -> collect((Context) proxy, arguments[0]);
                    case "collectedText" -> new Output(0).collectedText((Context) proxy);
                    default -> budget.answer(method.getName(), arguments);
                });
    }

    @SuppressWarnings("unchecked") // It is the parameter of Writers.text.
    private static Object collect(Context context, Object call) {
        TextSink sink = new Output(0).collectedText(context);
        return CollectedText.end(((Function<Object, @Nullable Object>) call).apply(sink), sink);
    }

    private @Nullable Object answer(String method, Object[] arguments) {
        switch (method) {
            case "reserve" -> bytes = spend(bytes, (Long) arguments[0], "bytes");
            case "work" -> steps = spend(steps, (Long) arguments[0], "steps");
            case "templateName" -> {
                return "page.tpl";
            }
            default -> throw new UnsupportedOperationException(method);
        }
        return null;
    }

    private static long spend(long left, long amount, String what) {
        assertThat(amount).isNotNegative();
        if (amount > left) {
            throw new SmartyException("out of " + what);
        }
        return left - amount;
    }
}
