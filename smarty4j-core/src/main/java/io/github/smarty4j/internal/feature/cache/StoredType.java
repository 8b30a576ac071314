package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.output.Encoded;
import io.github.smarty4j.internal.text.ClassList;
import io.github.smarty4j.internal.text.WrittenText;
import io.github.smarty4j.value.Markup;
import io.github.smarty4j.value.Trusted;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The scalars that an entry can hold, each as its number here and its text. Add only at the end. */
enum StoredType {
    STRING(String.class, text -> text),
    LONG(Long.class, Long::valueOf),
    DOUBLE(Double.class, Double::valueOf),
    BOOLEAN(Boolean.class, Boolean::valueOf),
    MARKUP(Markup.class, Markup::of),
    DECIMAL(BigDecimal.class, BigDecimal::new),
    INTEGER(BigInteger.class, BigInteger::new),
    INSTANT(Instant.class, Instant::parse),
    DATE(LocalDate.class, LocalDate::parse),
    DATE_TIME(LocalDateTime.class, LocalDateTime::parse),
    OFFSET(OffsetDateTime.class, OffsetDateTime::parse),
    ZONED(ZonedDateTime.class, ZonedDateTime::parse),
    ID(UUID.class, UUID::fromString),
    CLASSES(ClassList.class, ClassList::new),
    TRUSTED_URL(Trusted.Url.class, Trusted::url),
    TRUSTED_SCRIPT(Trusted.Script.class, Trusted::script),
    TRUSTED_STYLE(Trusted.Style.class, Trusted::style),
    ENCODED(Encoded.class, Encoded::parse),
    WRITTEN(WrittenText.class, WrittenText::new);

    /** The marks of all else: null, an array with its size, and three that go on with an earlier value's number. */
    static final byte NULL = -1;

    static final byte ARRAY = -2;
    static final byte SAME = -3;
    static final byte CHANGED_ARRAY = -4;
    static final byte LONGER_STRING = -5;

    static final List<StoredType> ALL = List.of(values());

    private final Class<?> type;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a stateless method reference.
    final Function<String, Object> parser;

    StoredType(Class<?> type, Function<String, Object> parser) {
        this.type = type;
        this.parser = parser;
    }

    static @Nullable StoredType of(Object value) {
        for (StoredType one : ALL) {
            if (one.type == value.getClass()) {
                return one;
            }
        }
        return null;
    }
}
