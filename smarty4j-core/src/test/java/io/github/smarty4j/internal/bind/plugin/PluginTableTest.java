package io.github.smarty4j.internal.bind.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.smarty4j.internal.bind.member.Declaration;
import io.github.smarty4j.internal.builtin.BuiltIns;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PluginTableTest {
    @ParameterizedTest
    @EnumSource
    void everyBuiltInIsWhatItsAnnotationsSay(Plugin.Kind kind) {
        assertThat(BuiltIns.TABLE.names(kind)).isNotEmpty().allSatisfy(name -> {
            Plugin listed = BuiltIns.TABLE.find(kind, name);
            Method method = listed.direct();
            PluginMetadata metadata = PluginMetadata.of(method).stream()
                    .filter(each -> each.kind() == kind && each.names().contains(name))
                    .findAny()
                    .orElseThrow();
            assertThat(listed)
                    .usingRecursiveComparison()
                    .ignoringFields("handle", "invoker")
                    .ignoringFieldsMatchingRegexes(".*preparation\\.recent")
                    .withComparatorForType(Comparator.comparing(Type::getTypeName), Type.class)
                    .isEqualTo(PluginMethods.plugin(name, metadata, method, Declaration.of(method), null, true));
        });
    }

    @Test
    void aPluginIsMadeOnceAndFoundOnlyByItsKindAndWholeName() {
        assertThat(BuiltIns.TABLE.find(Plugin.Kind.MODIFIER, "upper"))
                .isNotNull()
                .isSameAs(BuiltIns.TABLE.find(Plugin.Kind.MODIFIER, "upper"));
        assertThat(BuiltIns.TABLE.find(Plugin.Kind.FUNCTION, "upper")).isNull();
        assertThat(BuiltIns.TABLE.find(Plugin.Kind.MODIFIER, "uppe")).isNull();
    }

    @Test
    void aBuildThatLeftOutTheTableIsNamedAsTheCause() {
        assertThatIllegalStateException()
                .isThrownBy(() -> PluginTable.read(PluginTableTest.class))
                .withMessageEndingWith("PluginTableTest.table is missing: build smarty4j-core with Maven");
    }
}
