package io.github.smarty4j;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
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
            php, ''
            regex, php
            tree, ''
            options, php
            syntax, php tree
            link, php
            registry, php options link builtin
            source, php options registry
            runtime, php options link registry source
            analysis, php options link registry tree runtime
            printing, builtin runtime
            codegen, php options link registry source tree runtime analysis printing
            caching, php options link registry source tree runtime analysis
            gettext, php options link registry source tree runtime analysis
            debug, php options source tree runtime analysis
            check, php options link registry source tree syntax analysis engine
            builtin.text, php regex
            builtin.data, php options link builtin
            builtin.date, php builtin
            builtin.tag, php options link source builtin
            builtin.filter, php builtin
            """)
    void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
        Set<String> used = new TreeSet<>();
        for (JavaClass type : CORE) {
            if (type.getPackageName().equals(INTERNAL + name)) {
                type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass().getPackageName())
                        .filter(target -> target.startsWith(INTERNAL) && !target.equals(type.getPackageName()))
                        .forEach(target ->
                                used.add(target.substring(INTERNAL.length()).split("\\.")[0]));
            }
        }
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
                        .and(JavaClass.Predicates.resideOutsideOfPackage("..internal.php")))
                .check(CORE);
    }

    @Test
    void onlyCodeGenerationUsesAsm() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.codegen")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb.asm..")
                .check(CORE);
    }

    /** That would slow the first render, and a build profile can drop the compiler's flag against it unnoticed. */
    @Test
    void stringsAreNotJoinedByGeneratedClasses() throws IOException {
        try (InputStream code = SmartyException.class.getResourceAsStream("internal/syntax/Attributes.class")) {
            assertThat(new String(code.readAllBytes(), StandardCharsets.ISO_8859_1))
                    .contains("java/lang/StringBuilder")
                    .doesNotContain("StringConcatFactory");
        }
    }

    @Test
    void internalPackagesFormNoCycle() {
        slices().matching("io.github.smarty4j.internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(CORE);
    }
}
