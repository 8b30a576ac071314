package io.github.smarty4j;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.smarty4j.plugin.Context;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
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

    /** Each uses only those before it. A name stands for the packages under it too. */
    private static final List<String> LAYERS = List.of(
            "text",
            "php",
            "options",
            "bind.reflect",
            "bind.policy",
            "bind.member",
            "bind.plugin",
            "bind.component",
            "registry",
            "source",
            "runtime.limits",
            "runtime.output",
            "runtime.scope",
            "runtime",
            "runtime.site",
            "builtin",
            "compiler.tree",
            "compiler.syntax",
            "compiler.resolve",
            "compiler.pass",
            "compiler.emit",
            "feature",
            "framework",
            "engine",
            "access");

    private static int layer(String name) {
        String layer = name.substring(INTERNAL.length());
        while (!LAYERS.contains(layer)) {
            assertThat(layer).as("%s needs a place among the layers", name).contains(".");
            layer = layer.substring(0, layer.lastIndexOf('.'));
        }
        return LAYERS.indexOf(layer);
    }

    @Test
    void everyPackageUsesOnlyTheLayersBeforeIt() {
        Set<Integer> filled = new TreeSet<>();
        Set<String> wrong = new TreeSet<>();
        for (JavaClass type : CORE.that(JavaClass.Predicates.resideInAPackage(INTERNAL + "."))) {
            int own = layer(type.getPackageName());
            filled.add(own);
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                String target = use.getTargetClass().getPackageName();
                if (target.startsWith(INTERNAL) && layer(target) > own) {
                    wrong.add(use.getDescription());
                }
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(filled).hasSameSizeAs(LAYERS);
    }

    @Test
    void internalPackagesFormNoCycle() {
        slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void featuresDoNotUseEachOther() {
        slices().matching(INTERNAL + "feature.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CORE);
    }

    @ParameterizedTest(name = "{0} does not use {1}")
    @CsvSource({
        "compiler.tree, runtime",
        "compiler.syntax, runtime",
        "compiler.syntax, registry",
        "compiler.pass, registry",
        "feature, registry",
        "feature, compiler.syntax",
        "feature, compiler.emit",
        "access, compiler.emit"
    })
    void someLayersAreSkipped(String user, String used) {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(INTERNAL + used + "..")
                .check(CORE);
    }

    /** Either would hide from the tests above what depends on what. The built-ins' table is generated, and Kotlin's classes are an application's. */
    @Test
    void noInternalClassIsFoundByNameOrAsAnAttribute() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(PluginTable|KotlinMetadata)")
                .should()
                .callMethodWhere(target(owner(type(Class.class))).and(target(name("forName"))))
                .orShould()
                .callMethodWhere(target(owner(assignableTo(Context.class))).and(target(name("attribute"))))
                .check(CORE);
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
