package io.github.smarty4j.internal.compiler.tree;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.internal.bind.component.Signature;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds one of every kind with all its components filled, so that a new kind is tested as soon as it is declared. */
class TreeTest {
    private int made;

    static Stream<Class<?>> kinds() {
        return kindsOf(Tree.class);
    }

    private static Stream<Class<?>> kindsOf(Class<?> type) {
        return type.isSealed() ? Stream.of(type.getPermittedSubclasses()).flatMap(TreeTest::kindsOf) : Stream.of(type);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void childrenAreAllTheTreesInItsComponents(Class<?> kind) throws ReflectiveOperationException {
        List<Tree> parts = new ArrayList<>();
        Tree tree = (Tree) record(kind, parts);
        assertThat(tree.children()).containsExactlyInAnyOrderElementsOf(parts);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aRewriterThatChangesNothingKeepsEveryComponent(Class<?> kind) throws ReflectiveOperationException {
        Tree tree = (Tree) record(kind, new ArrayList<>());
        assertThat(tree.withParts(new Rewriter())).isEqualTo(tree);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theScannerReachesEveryPart(Class<?> kind) throws ReflectiveOperationException {
        List<Tree> parts = new ArrayList<>();
        Tree tree = (Tree) record(kind, parts);
        List<Tree> seen = new ArrayList<>();
        new TreeScanner() {
            @Override
            protected void node(Node node) {
                seen.add(node);
                super.node(node);
            }

            @Override
            protected void expr(Expr expr) {
                seen.add(expr);
                super.expr(expr);
            }
        }.scan(List.of(tree));
        parts.add(tree);
        assertThat(seen).containsAll(parts);
    }

    private Object record(Class<?> type, List<Tree> parts) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(components[i].getGenericType(), parts);
        }
        return type.getDeclaredConstructors()[0].newInstance(values);
    }

    private @Nullable Object value(Type type, List<Tree> parts) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType generic) {
            Type element = generic.getActualTypeArguments()[0];
            return generic.getRawType() == List.class
                    ? List.of(value(element, parts), value(element, parts))
                    : generic.getRawType() == Set.class ? Set.of(value(element, parts)) : String.class;
        }
        Class<?> plain = (Class<?>) type;
        // An include's children are what its slots hold.
        if (Tree.class.isAssignableFrom(plain) && plain != Node.Slot.class) {
            Class<?> leaf = plain == Node.class ? Node.Text.class : Expr.Literal.class;
            Tree part = (Tree) record(plain.isRecord() ? plain : leaf, new ArrayList<>());
            parts.add(part);
            return part;
        } else if (plain.isRecord()
                && Set.of(Tree.class.getPackage(), Signature.class.getPackage()).contains(plain.getPackage())) {
            return record(plain, parts);
        } else if (plain.isEnum()) {
            return plain.getEnumConstants()[1];
        }
        made++;
        return Map.<Class<?>, Object>of(int.class, made, boolean.class, made % 2 == 0, String.class, "s" + made)
                .get(plain);
    }
}
