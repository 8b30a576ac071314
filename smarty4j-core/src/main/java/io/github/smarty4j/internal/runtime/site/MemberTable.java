package io.github.smarty4j.internal.runtime.site;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.bind.reflect.Reflection;
import io.github.smarty4j.internal.runtime.output.Output;
import io.github.smarty4j.internal.runtime.output.Printers;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The handles that read, print or call one member, by the receiver's class. Access rules are checked when a class is
 * first met. All sites that name the same member share one table, and so the machine code of its handles.
 */
final class MemberTable {
    /** This many classes are tested for one by one, which is quicker than hashing. */
    private static final int CHAINED_CLASSES = 8;

    private static final Map<MemberTable, WeakReference<MemberTable>> SHARED = new WeakHashMap<>();
    private static final MethodHandle READ = Reflection.virtual(MemberTable.class, "read", Object.class, Object.class);
    private static final MethodHandle PRINT =
            Reflection.virtual(MemberTable.class, "print", void.class, Object.class, Output.class);

    final MethodType type;
    private final Access access;
    private final String name;
    private final int flags;
    private final Map<Class<?>, MethodHandle> linked = new ConcurrentHashMap<>(2);

    /** For sites with many classes: tests for the first few, and then looks in the map. */
    private volatile @Nullable MethodHandle chain;

    private int chained;

    private MemberTable(Access access, String name, int flags, MethodType type) {
        this.access = access;
        this.name = name.intern();
        this.flags = flags;
        this.type = type;
    }

    /** Returns the shared table, which lasts as long as a template uses it. */
    static MemberTable of(Access access, String name, int flags, MethodType type) {
        MemberTable wanted = new MemberTable(access, name, flags, type);
        synchronized (SHARED) {
            WeakReference<MemberTable> reference = SHARED.get(wanted);
            MemberTable known = reference == null ? null : reference.get();
            if (known == null) {
                SHARED.put(wanted, new WeakReference<>(wanted));
            }
            return known != null ? known : wanted;
        }
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** Returns a handle of the sites' type that takes any receiver. The JIT cannot see through it, by design. */
    synchronized MethodHandle general() {
        if (chain == null) {
            chain = has(CallSites.CALL)
                    ? Reflection.selecting(
                            type,
                            Reflection.virtual(MemberTable.class, "select", MethodHandle.class, Object.class)
                                    .bindTo(this))
                    : (type.returnType() == void.class ? PRINT : READ).bindTo(this);
            linked.forEach(this::extend);
        }
        return Reflection.selecting(
                type,
                Reflection.virtual(MemberTable.class, "chain", MethodHandle.class)
                        .bindTo(this));
    }

    private void extend(Class<?> receiver, MethodHandle handle) {
        if (chain != null && chained++ < CHAINED_CLASSES) {
            chain = Reflection.guarded(receiver, handle, chain);
        }
    }

    @Nullable
    MethodHandle chain() {
        return chain;
    }

    @Nullable
    Object read(@Nullable Object target) throws Throwable {
        return target == null ? readOfNull() : (Object) select(target).invokeExact(target);
    }

    void print(@Nullable Object target, Output out) throws Throwable {
        if (target == null) {
            out.raw(readOfNull());
        } else {
            select(target).invokeExact(target, out);
        }
    }

    private @Nullable Object readOfNull() {
        return has(CallSites.ARROW)
                ? access.property(null, name, has(CallSites.QUIET))
                : access.index(null, name, has(CallSites.QUIET));
    }

    /** Returns the handle for receivers of exactly this one's class. Null is as an empty Optional. */
    MethodHandle select(@Nullable Object receiver) {
        Class<?> wanted = receiver == null ? Optional.class : receiver.getClass();
        MethodHandle handle = linked.get(wanted);
        return handle != null ? handle : learn(wanted);
    }

    private synchronized MethodHandle learn(Class<?> receiver) {
        MethodHandle handle = linked.get(receiver);
        if (handle == null) {
            handle = link(receiver);
            linked.put(receiver, handle);
            extend(receiver, handle);
        }
        return handle;
    }

    private MethodHandle link(Class<?> receiver) {
        if (has(CallSites.CALL)) {
            return access.caller(receiver, name, type.parameterCount() - 1).asType(type);
        }
        MethodHandle reader = access.reader(receiver, name, has(CallSites.ARROW), has(CallSites.QUIET));
        if (type.returnType() != void.class) {
            return reader.asType(type);
        }
        // A number goes from its getter to the buffer without a box.
        Class<?> result = reader.type().returnType();
        boolean direct =
                result == String.class || result == int.class || result == long.class || result == double.class;
        Class<?> printed = direct ? result : Object.class;
        String style = printed.isPrimitive() ? "number" : has(CallSites.ESCAPE) ? "html" : "raw";
        MethodHandle printer = Reflection.function(Printers.class, style, void.class, printed, Output.class);
        return MethodHandles.filterArguments(printer, 0, reader.asType(MethodType.methodType(printed, Object.class)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MemberTable table
                && access.equals(table.access)
                && name.equals(table.name)
                && flags == table.flags
                && type.equals(table.type);
    }

    @Override
    public int hashCode() {
        return (name.hashCode() * 31 + flags) * 31 + access.hashCode();
    }
}
