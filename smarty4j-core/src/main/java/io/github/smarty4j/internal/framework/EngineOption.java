package io.github.smarty4j.internal.framework;

import io.github.smarty4j.internal.options.Directory;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.OptionKind;
import io.github.smarty4j.internal.text.Spelling;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the engine's options, as a framework needs it to bind its own configuration. */
public final class EngineOption {
    private final Option<?> option;

    private EngineOption(Option<?> option) {
        this.option = option;
    }

    public static List<EngineOption> all() {
        return Option.all().stream().map(EngineOption::new).toList();
    }

    public static EngineOption named(String name) {
        return new EngineOption(Option.named(name));
    }

    /** The locations in a value of {@code template_dir}, however it is written. */
    public static List<String> locations(@Nullable Object directories) {
        return Objects.requireNonNull(Option.TEMPLATE_DIR.convert(directories)).stream()
                .map(Directory::location)
                .toList();
    }

    public String name() {
        return option.name();
    }

    /** Any other option, one of a new kind too, may be written as a list or a map. */
    public boolean isSingle() {
        return switch (option.kind()) {
            case FLAG, TEXT, COUNT, BUDGET, BYTES, DURATION, LIFETIME, ZONE, LOCALE, CHARSET, PAGE_CHARSET -> true;
            case COMPILE_CHECK, CACHING, REACTION, DEBUG_CONTROL, SECURITY -> true;
            default -> false;
        };
    }

    /** Tells whether a value on one line is a list with commas. */
    public boolean isList() {
        return option.kind() == OptionKind.LIST || option.kind() == OptionKind.DIRECTORIES;
    }

    /** See {@link Option#convert}. */
    public @Nullable Object convert(@Nullable Object value) {
        return option.convert(value);
    }

    /** Suggests a valid value that is near a refused one, as {@link Spelling#hint} does. */
    public String hint(@Nullable Object value) {
        OptionKind kind = option.kind() == OptionKind.SECURITY ? OptionKind.FLAG : option.kind();
        Iterable<String> valid = switch (kind) {
            case ZONE -> ZoneId.getAvailableZoneIds();
            case CHARSET, PAGE_CHARSET -> Charset.availableCharsets().keySet();
            default ->
                Stream.of(kind.valid().split(", | or "))
                        .filter(choice -> !choice.contains(" "))
                        .toList();
        };
        return Spelling.hint(String.valueOf(value), valid);
    }
}
