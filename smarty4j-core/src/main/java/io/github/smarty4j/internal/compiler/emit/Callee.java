package io.github.smarty4j.internal.compiler.emit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A Java method that generated code calls, found by reflection so that the descriptor cannot be wrong. */
record Callee(int opcode, String owner, String name, String descriptor, Class<?> result) {
    /** For each class, its public methods by name. Only the engine's own classes and the JDK's are asked for. */
    private static final Map<Class<?>, Map<String, Callee>> KNOWN = new ConcurrentHashMap<>();

    /** Finds a method by its name, and by its parameters if it is overloaded. */
    static Callee of(Class<?> owner, String name, Class<?>... parameters) {
        Map<String, Callee> known = KNOWN.get(owner);
        if (known == null) {
            known = new ConcurrentHashMap<>();
            KNOWN.put(owner, known);
        }
        String key = parameters.length == 0 ? name : name.concat(Arrays.toString(parameters));
        Callee callee = known.get(key);
        if (callee == null) {
            callee = of(find(owner, name, parameters));
            known.put(key, callee);
        }
        return callee;
    }

    static Callee of(Method method) {
        Class<?> owner = method.getDeclaringClass();
        int opcode = Modifier.isStatic(method.getModifiers())
                ? Opcodes.INVOKESTATIC
                : owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        return new Callee(
                opcode,
                Type.getInternalName(owner),
                method.getName(),
                Type.getMethodDescriptor(method),
                method.getReturnType());
    }

    private static Method find(Class<?> owner, String name, Class<?>[] parameters) {
        Method found = null;
        for (Method method : owner.getDeclaredMethods()) {
            boolean callable = Modifier.isPublic(method.getModifiers()) && !method.isBridge();
            if (callable
                    && method.getName().equals(name)
                    && (parameters.length == 0 || Arrays.equals(parameters, method.getParameterTypes()))) {
                if (found != null) {
                    throw new LinkageError(owner + " has several methods named " + name);
                }
                found = method;
            }
        }
        if (found == null) {
            throw new LinkageError(owner + " has no method " + name + Arrays.toString(parameters));
        }
        return found;
    }
}
