package io.github.smarty4j.tooling.internal.types;

import static io.github.smarty4j.tooling.internal.types.ValueType.Special.NULL;
import static io.github.smarty4j.tooling.internal.types.ValueType.Special.UNKNOWN;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What looking for a member gave.
 *
 * @param members those that may be meant: overloads, or the members of several classes
 * @param fault why no value of the type has the member, or null if one may
 * @param nearest the name that was probably meant
 */
public record Resolution(
        ValueType type,
        List<TypeMember> members,
        @Nullable String fault,
        @Nullable String nearest) {
    static Resolution of(ValueType type) {
        return new Resolution(type, List.of(), null, null);
    }

    static Resolution of(List<TypeMember> members) {
        return new Resolution(members.stream().map(TypeMember::type).reduce(NULL, ValueType::or), members, null, null);
    }

    static Resolution fault(String reason, @Nullable String nearest) {
        return new Resolution(UNKNOWN, List.of(), reason, nearest);
    }

    /** What holds of a value that either resolution may be about. */
    Resolution or(Resolution other) {
        if (fault != null || other.fault != null) {
            return other.fault != null && (fault == null || nearest != null || other.nearest == null) ? this : other;
        }
        List<TypeMember> all = Stream.concat(members.stream(), other.members.stream())
                .distinct()
                .toList();
        return new Resolution(type.or(other.type), all, null, null);
    }
}
