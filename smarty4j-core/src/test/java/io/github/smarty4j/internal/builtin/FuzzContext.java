package io.github.smarty4j.internal.builtin;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.plugin.Context;
import java.lang.reflect.Proxy;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** A render's context without a render, so that a fuzzer spends its time in one built-in. */
public final class FuzzContext {
    private static final long BUDGET = 1_000_000;

    private FuzzContext() {}

    public static Context of(ZoneId zone, Locale locale) {
        AtomicLong spent = new AtomicLong();
        Map<Object, Object> states = new HashMap<>();
        return (Context) Proxy.newProxyInstance(
                Context.class.getClassLoader(), new Class<?>[] {BuiltInContext.class}, (proxy, method, args) -> {
                    if (method.getReturnType() == void.class && spent.addAndGet((Long) args[0]) > BUDGET) {
                        throw new SmartyException("over budget");
                    }
                    return switch (method.getName()) {
                        case "timeZone" -> zone;
                        case "settings" -> Settings.DEFAULTS;
                        case "locale" -> locale;
                        case "collectedText" -> new Output(0).collectedText((Context) proxy);
                        case "state" -> states.computeIfAbsent(args[0], type -> ((Supplier<?>) args[1]).get());
                        default -> null;
                    };
                });
    }
}
