package io.github.smarty4j;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows that {@code docs/architecture.md} draws. */
class ArchitectureTest {
    private static final String INTERNAL = "io.github.smarty4j.internal.";
    private static final JavaClasses CORE = new ClassFileImporter()
            .importUrl(Smarty.class.getProtectionDomain().getCodeSource().getLocation());

    @ParameterizedTest(name = "{0} may use only: {1}")
    @CsvSource(textBlock = """
            text, ''
            php, text
            options, text php
            bind, text php
            registry, text php options bind builtin
            source, text php options registry
            runtime, text php options bind registry source
            compiler, text php options bind registry source runtime builtin
            feature, text php options bind registry source runtime compiler
            access, text php options bind registry source runtime compiler feature engine
            """)
    void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
        Set<String> used = new TreeSet<>();
        for (JavaClass type : CORE) {
            if (type.getName().startsWith(INTERNAL + name + ".")) {
                type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass().getPackageName())
                        .filter(target -> target.startsWith(INTERNAL))
                        .forEach(target ->
                                used.add(target.substring(INTERNAL.length()).split("\\.")[0]));
            }
        }
        used.remove(name);
        assertThat(CORE.containPackage(INTERNAL + name)).isTrue();
        assertThat(used).isSubsetOf(allowed.split(" "));
    }

    @Test
    void onlyTheBuilderReachesFromThePublicApiToTheEngine() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal..")
                .and()
                .doNotBelongToAnyOf(Smarty.class)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("io.github.smarty4j.internal..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages("..internal.php", "..internal.text")))
                .check(CORE);
    }

    @Test
    void onlyCodeGenerationUsesAsm() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.compiler.emit")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb.asm..")
                .check(CORE);
    }

    /** That would slow the first render, and a build profile can drop the compiler's flag against it unnoticed. */
    @Test
    void stringsAreNotJoinedByGeneratedClasses() throws IOException {
        try (InputStream code =
                SmartyException.class.getResourceAsStream("internal/compiler/syntax/Attributes.class")) {
            assertThat(new String(code.readAllBytes(), StandardCharsets.ISO_8859_1))
                    .contains("java/lang/StringBuilder")
                    .doesNotContain("StringConcatFactory");
        }
    }
}
