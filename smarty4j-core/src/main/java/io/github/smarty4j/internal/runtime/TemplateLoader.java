package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.internal.bind.member.Access;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Loads the classes of one template, so that they unload together when it is dropped. They are not hidden classes,
 * whose frames stack traces omit.
 */
public final class TemplateLoader extends ClassLoader {
    private final Map<String, byte[]> unloaded;
    private final Map<String, Object[]> constants;
    private final Access access;

    /** Takes the bytecode and the constants of each class, by name. */
    public TemplateLoader(Map<String, byte[]> classes, Map<String, Object[]> constants, Access access) {
        super(TemplateLoader.class.getClassLoader());
        this.unloaded = new HashMap<>(classes);
        this.constants = constants;
        this.access = access;
        Module engine = TemplateLoader.class.getModule();
        if (engine.isNamed()) {
            // Generated code calls the internals, and its module has no name that module-info could list.
            for (String name : engine.getPackages()) {
                engine.addExports(name, getUnnamedModule());
            }
        }
    }

    /** Hands a generated class the values of its static fields. */
    public static Object[] constants(Class<?> generated) {
        return Objects.requireNonNull(of(generated).constants.get(generated.getName()));
    }

    public static Access access(Class<?> generated) {
        return of(generated).access;
    }

    private static TemplateLoader of(Class<?> generated) {
        return (TemplateLoader) generated.getClassLoader();
    }

    /** Its own classes come first, so that the application's loader never hears, or remembers, their names. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytecode = unloaded.remove(name);
        return bytecode != null ? defineClass(name, bytecode, 0, bytecode.length) : super.loadClass(name, resolve);
    }
}
