package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.link.Access;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** The bootstrap methods of generated code. */
public final class CallSites {
    /** The member was written with {@code ->}. */
    public static final int ARROW = 1;

    /** It stands under {@code isset}, {@code ??} or {@code default}. */
    public static final int QUIET = 2;

    /** Its value is escaped when printed. */
    public static final int ESCAPE = 4;

    private CallSites() {}

    /** Links {@code (Object)Object}, which reads a member, or {@code (Object, Output)void}, which prints it. */
    public static CallSite member(MethodHandles.Lookup caller, String kind, MethodType type, String name, int flags) {
        return new MemberSite(type, TemplateLoader.access(caller.lookupClass()), name, flags).start();
    }

    /** Links {@code (Object, Object…)Object}, which calls a method. */
    public static CallSite method(MethodHandles.Lookup caller, String kind, MethodType type, String name, int flags) {
        return new MethodSite(type, TemplateLoader.access(caller.lookupClass()), name).start();
    }

    /** Reads a member, and may print it too: a number then goes from its getter to the buffer without a box. */
    private static final class MemberSite extends CachingSite {
        private static final MethodHandle READ = method(false, MemberSite.class, "read", Object.class, Object.class);
        private static final MethodHandle PRINT =
                method(false, MemberSite.class, "print", void.class, Object.class, Output.class);

        private final Access access;
        private final String name;
        private final int flags;

        MemberSite(MethodType type, Access access, String name, int flags) {
            super(type);
            this.access = access;
            this.name = name.intern();
            this.flags = flags;
        }

        private boolean prints() {
            return type().returnType() == void.class;
        }

        @Override
        MethodHandle generalPath() {
            return (prints() ? PRINT : READ).bindTo(this);
        }

        @SuppressWarnings("UnusedMethod") // Called through READ.
        @Nullable
        Object read(@Nullable Object target) throws Throwable {
            return target == null ? readOfNull() : (Object) select(target).invokeExact(target);
        }

        @SuppressWarnings("UnusedMethod") // Called through PRINT.
        void print(@Nullable Object target, Output out) throws Throwable {
            if (target == null) {
                out.raw(readOfNull());
            } else {
                select(target).invokeExact(target, out);
            }
        }

        private @Nullable Object readOfNull() {
            boolean quiet = (flags & QUIET) != 0;
            return (flags & ARROW) != 0 ? access.property(null, name, quiet) : access.index(null, name, quiet);
        }

        @Override
        MethodHandle link(Class<?> receiver) {
            MethodHandle reader = access.reader(receiver, name, (flags & ARROW) != 0, (flags & QUIET) != 0);
            if (!prints()) {
                return reader.asType(type());
            }
            Class<?> result = reader.type().returnType();
            boolean direct =
                    result == String.class || result == int.class || result == long.class || result == double.class;
            Class<?> printed = direct ? result : Object.class;
            String style = printed.isPrimitive() ? "number" : (flags & ESCAPE) != 0 ? "html" : "raw";
            MethodHandle printer = method(true, Printers.class, style, void.class, printed, Output.class);
            return MethodHandles.filterArguments(
                    printer, 0, reader.asType(MethodType.methodType(printed, Object.class)));
        }
    }

    private static final class MethodSite extends CachingSite {
        private final Access access;
        private final String name;

        MethodSite(MethodType type, Access access, String name) {
            super(type);
            this.access = access;
            this.name = name;
        }

        @Override
        MethodHandle link(Class<?> receiver) {
            if (receiver == Void.class) {
                throw new SmartyException("cannot call " + name + "() on null");
            }
            return access.caller(receiver, name, type().parameterCount() - 1).asType(type());
        }
    }
}
