package io.github.smarty4j.internal.bind.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.internal.builtin.BuiltIns;
import io.github.smarty4j.plugin.Attribute;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ClassFileTest {
    static final class Sample {
        static final long WIDE_CONSTANT = 1L << 40;

        @SmartyModifier(
                value = {"a", "b"},
                cacheable = false)
        @SmartyFunction(cachedAttributes = "x", cacheFor = "1m")
        @Deprecated(since = "1", forRemoval = false)
        static <T extends @Nullable Object> @Nullable T all(
                @Attribute("class") @Default("é\0") String css,
                @Nullable Long maxWidth,
                @OtherAttributes Map<String, @Nullable Object> rest,
                @Nullable Object... more) {
            return null;
        }

        private Sample() {}
    }

    @Test
    void readsWhatReflectionDoes() {
        Set<Class<?>> types = new HashSet<>(Set.of(Sample.class));
        BuiltIns.entries().forEach(entry -> types.add(BuiltIns.holder(entry)));
        for (Class<?> type : types) {
            ClassFile file = Objects.requireNonNull(ClassFile.of(type));
            for (Method method : type.getDeclaredMethods()) {
                assertThat(file.markings(method)).isEqualTo(PluginMetadata.of(method));
                if (!PluginMetadata.of(method).isEmpty()) {
                    assertThat(file.declarations(method)).isEqualTo(Declaration.of(method));
                }
            }
        }
    }
}
