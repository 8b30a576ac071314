package io.github.smarty4j.internal.options;

import java.lang.System.Logger.Level;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value for every option. It is immutable. */
public final class Settings {
    /** Every option at its default. */
    public static final Settings DEFAULTS = new Settings(new Object[Option.all().size()]);

    private final @Nullable Object[] values;
    private final boolean sandboxed;

    private Settings(@Nullable Object[] values) {
        Object security = values[Option.SECURITY.index()];
        this.values = values;
        this.sandboxed = security != null && !Boolean.FALSE.equals(security);
    }

    /** The option's value, or its default. */
    @SuppressWarnings("unchecked")
    public <T> T get(Option<T> option) {
        Object value = values[option.index()];
        return value != null ? (T) value : option.defaultValue(sandboxed);
    }

    /** Tells whether the option was given a value. */
    public boolean isSet(Option<?> option) {
        return values[option.index()] != null;
    }

    /** Tells whether a security policy applies. */
    public boolean sandboxed() {
        return sandboxed;
    }

    /**
     * Sets an option of the engine.
     *
     * @throws IllegalArgumentException if the name is unknown or the value does not suit it
     */
    public Settings with(String name, @Nullable Object value) {
        Option<?> option = Option.named(name);
        return with(option, option.convert(value));
    }

    /**
     * Overrides an option for one render. A null or empty value gives the option's default.
     *
     * @throws IllegalArgumentException if the option is unknown or fixed for the engine, or the value does not suit it
     */
    public Settings forRender(String name, @Nullable Object value) {
        Option<?> option = Option.named(name);
        if (!option.perRender()) {
            throw new IllegalArgumentException("option '" + name + "' cannot be set for one render; set it on the builder");
        }
        return with(option, option.convert(value));
    }

    private Settings with(Option<?> option, @Nullable Object converted) {
        if (Objects.equals(values[option.index()], converted)) {
            return this;
        }
        @Nullable Object[] changed = values.clone();
        changed[option.index()] = converted;
        return new Settings(changed);
    }

    /** Logs a warning for each option that is set but has no effect on the JVM. */
    public void warnOfIgnored() {
        for (Option<?> option : Option.all()) {
            if (option.kind() == Kind.IGNORED && isSet(option)) {
                System.getLogger("io.github.smarty4j").log(Level.WARNING, "option '" + option + "' has no effect: " + option.description());
            }
        }
    }
}
