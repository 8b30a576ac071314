package io.github.smarty4j.internal.runtime.site;

import io.github.smarty4j.internal.runtime.TemplateLoader;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** The bootstrap method of generated code. */
public final class CallSites {
    /** The member was written with {@code ->}. */
    public static final int ARROW = 1;

    /** It stands under {@code isset}, {@code ??} or {@code default}. */
    public static final int QUIET = 2;

    /** Its value is escaped when printed. */
    public static final int ESCAPE = 4;

    /** It is a method, called with the site's further arguments. */
    public static final int CALL = 8;

    private CallSites() {}

    /**
     * Links a site that reads a member, {@code (Object)Object}; prints it, {@code (Object, Output)void}; or calls it.
     *
     * @param more the flags. The JVM calls a bootstrap method of this very shape without generating adapters for it.
     */
    public static CallSite member(
            MethodHandles.Lookup caller, String kind, MethodType type, String name, Object... more) {
        int flags = (Integer) more[0];
        MemberTable table = MemberTable.of(TemplateLoader.access(caller.lookupClass()), name, flags, type);
        return new MemberSite(table, (flags & CALL) != 0).site;
    }
}
