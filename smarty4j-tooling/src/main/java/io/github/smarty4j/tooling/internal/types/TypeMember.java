package io.github.smarty4j.tooling.internal.types;

import java.lang.reflect.Member;

/**
 * A member by its name in templates.
 *
 * @param type what reading or calling it gives
 * @param member the getter, field or method
 */
public record TypeMember(String name, Kind kind, ValueType type, Member member) {
    /** How a template reaches a member. */
    public enum Kind {
        PROPERTY,
        METHOD,
        STATIC_FIELD,
        STATIC_METHOD
    }
}
