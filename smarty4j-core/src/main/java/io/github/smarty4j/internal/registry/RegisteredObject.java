package io.github.smarty4j.internal.registry;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.bind.plugin.ObjectTags;
import io.github.smarty4j.internal.text.Spelling;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.ObjectAccess;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object for tags such as {@code {cart->total}}. */
public record RegisteredObject(String name, Object object, ObjectAccess rules) {
    /** Tells whether a member is a paired tag. */
    public boolean isBlock(String member) {
        return lists(rules.blocks(), member);
    }

    /** Fails unless the registration lets templates use the member. */
    public void check(String member) {
        if (!rules.members().isEmpty() && !lists(rules.members(), member) && !isBlock(member)) {
            throw new SmartyException("'" + member + "' is not an allowed member of the object '" + name + "'"
                    + Spelling.hint(member, rules.members()));
        }
    }

    /** Calls a method with a tag's attributes, {@code assign} aside, or reads a property. */
    public @Nullable Object call(
            Access access, String member, Map<String, @Nullable Object> params, @Nullable Body body, Context context) {
        check(member);
        return ObjectTags.call(access, object, member, params, rules.positional(), body, context);
    }

    private static boolean lists(Set<String> members, String member) {
        for (String listed : members) {
            if (ObjectTags.isSameMember(listed, member)) {
                return true;
            }
        }
        return false;
    }
}
