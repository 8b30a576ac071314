package io.github.smarty4j.internal.options;

import io.github.smarty4j.SecurityPolicy;
import java.lang.System.Logger.Level;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value for every option. It is immutable. */
public final class Settings {
    /** Every option at its default. */
    public static final Settings DEFAULTS = new Settings(new Object[Option.all().size()], null);

    private final @Nullable Object[] values;
    private final @Nullable Settings engine;
    private final @Nullable SecurityPolicy policy;

    private Settings(@Nullable Object[] values, @Nullable Settings engine) {
        this.values = values;
        this.engine = engine;
        this.policy = values[Option.SECURITY.index()] instanceof SecurityPolicy set ? set : null;
    }

    /** The option's value, or its default. */
    @SuppressWarnings("unchecked")
    public <T> T get(Option<T> option) {
        Object value = values[option.index()];
        return value != null ? (T) value : option.defaultValue(policy != null);
    }

    /** Tells whether the option was given a value. */
    public boolean isSet(Option<?> option) {
        return values[option.index()] != null;
    }

    /** Tells whether one render has given the option another value than its engine. */
    public boolean isOverridden(Option<?> option) {
        return engine != null && !Objects.equals(get(option), engine.get(option));
    }

    /** Tells whether a security policy applies. */
    public boolean sandboxed() {
        return policy != null;
    }

    /** The security policy, or null. */
    public @Nullable SecurityPolicy policy() {
        return policy;
    }

    /**
     * Sets an option of the engine.
     *
     * @throws IllegalArgumentException if the name is unknown or the value does not suit it
     */
    public Settings with(String name, @Nullable Object value) {
        Option<?> option = Option.named(name);
        return with(option, option.convert(value), null);
    }

    /**
     * Overrides an option for one render. A null or empty value gives the engine's, so it never lifts a policy.
     *
     * @throws IllegalArgumentException if the option is unknown or fixed for the engine, or the value does not suit it
     */
    public Settings forRender(String name, @Nullable Object value) {
        Option<?> option = Option.named(name);
        if (!option.perRender()) {
            throw new IllegalArgumentException(
                    "option '" + name + "' cannot be set for one render; set it on the builder");
        }
        Settings base = engine == null ? this : engine;
        Object converted = option.convert(value);
        return with(option, converted == null ? base.values[option.index()] : converted, base);
    }

    private Settings with(Option<?> option, @Nullable Object converted, @Nullable Settings base) {
        if (Objects.equals(values[option.index()], converted)) {
            return this;
        }
        @Nullable Object[] changed = values.clone();
        changed[option.index()] = converted;
        return new Settings(changed, base);
    }

    /** Logs a warning for each option that is set but has no effect on the JVM. */
    public void warnOfIgnored() {
        for (Option<?> option : Option.all()) {
            if (option.kind() == OptionKind.IGNORED && isSet(option)) {
                System.getLogger("io.github.smarty4j")
                        .log(Level.WARNING, "option '" + option + "' has no effect: " + option.description());
            }
        }
    }
}
