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
 * Compact code calls the table itself.
 */
public final class MemberTable {
    /** This many classes are tested for one by one, which is quicker than hashing. */
    private static final int CHAINED_CLASSES = 8;

    /** Making a handle takes as long as thousands of reads by reflection, and a new JVM's first far longer. */
    private static final int REFLECTED_READS = 1000;

    private static final Map<MemberTable, WeakReference<MemberTable>> SHARED = new WeakHashMap<>();

    public final MethodType type;
    public final String name;
    public final int flags;
    private final Access access;

    /** Whether the member of a hash map is simply its value or null. */
    private final boolean hashed;

    /** Threads may race for this, as it need not be exact. */
    private int reflected;

    private final Map<Class<?>, MethodHandle> linked = new ConcurrentHashMap<>(2);

    /** For sites with many classes: tests for the first few, and then looks in the map. */
    private volatile @Nullable MethodHandle chain;

    private int chained;

    private MemberTable(Access access, String name, int flags, MethodType type) {
        this.access = access;
        this.name = name.intern();
        this.flags = flags;
        this.type = type;
        this.hashed = access.readsHashed(name, has(CallSites.QUIET));
    }

    /** Returns the shared table, which lasts as long as a template uses it. */
    public static MemberTable of(Access access, String name, int flags, MethodType type) {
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
                    : Reflection.virtual(
                                    MemberTable.class,
                                    type.returnType() == void.class ? "print" : "read",
                                    type.returnType(),
                                    type.parameterArray())
                            .bindTo(this);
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

    public static @Nullable Object readMember(@Nullable Object target, MemberTable table) throws Throwable {
        if (target != null && table.hashed && Access.isHashMap(target.getClass())) {
            return Access.hashed(table.name, target);
        }
        return table.reflects() ? table.reflect(target) : table.read(target);
    }

    public static void printMember(@Nullable Object target, Output out, MemberTable table) throws Throwable {
        Object value;
        if (target != null && table.hashed && Access.isHashMap(target.getClass())) {
            value = Access.hashed(table.name, target);
        } else if (table.reflects()) {
            value = table.reflect(target);
        } else {
            table.print(target, out);
            return;
        }
        if (table.has(CallSites.ESCAPE)) {
            out.html(value);
        } else {
            out.raw(value);
        }
    }

    private boolean reflects() {
        return reflected < REFLECTED_READS && ++reflected > 0;
    }

    @Nullable
    Object read(@Nullable Object target) throws Throwable {
        return target == null ? reflect(null) : (Object) select(target).invokeExact(target);
    }

    void print(@Nullable Object target, Output out) throws Throwable {
        if (target == null) {
            out.raw(reflect(null));
        } else {
            select(target).invokeExact(target, out);
        }
    }

    private @Nullable Object reflect(@Nullable Object target) {
        return has(CallSites.ARROW)
                ? access.property(target, name, has(CallSites.QUIET))
                : access.index(target, name, has(CallSites.QUIET));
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
