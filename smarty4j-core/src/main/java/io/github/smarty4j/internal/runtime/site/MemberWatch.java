package io.github.smarty4j.internal.runtime.site;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.text.Invisibles;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Stands before one read of a member, under the option {@code missing_members}, and objects if the class lacks it. */
public final class MemberWatch {
    private final Access access;
    private final String name;
    private final @Nullable String place;
    private final AtomicBoolean logged = new AtomicBoolean();

    /** Takes the place to log, or null to fail. */
    public MemberWatch(Access access, String name, @Nullable String place) {
        this.access = access;
        this.name = name;
        this.place = place;
    }

    /** Returns the target. */
    public @Nullable Object check(@Nullable Object target) {
        String lack = logged.get() ? null : access.lack(target, name);
        if (lack != null && place == null) {
            throw new SmartyException(lack);
        } else if (lack != null && !logged.getAndSet(true)) {
            System.getLogger("io.github.smarty4j")
                    .log(System.Logger.Level.WARNING, Invisibles.reveal(place + ": " + lack));
        }
        return target;
    }
}
