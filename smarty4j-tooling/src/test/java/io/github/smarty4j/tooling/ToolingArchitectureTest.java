package io.github.smarty4j.tooling;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.smarty4j.tooling.internal.project.OpenProject;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ToolingArchitectureTest {
    private static final JavaClasses TOOLING = new ClassFileImporter()
            .importUrl(OpenProject.class.getProtectionDomain().getCodeSource().getLocation());

    /**
     * Only {@code access} opens an engine. {@code framework} says how one is set up. The rest
     * describe templates, plugins and members, and render nothing: a tool must read the very tree, and ask the very
     * rules, that a render is made from.
     */
    @Test
    void theToolingOpensAnEngineThroughAccessAndOtherwiseOnlyReadsDescriptions() {
        String[] allowed = Stream.of(
                        "access",
                        "framework",
                        "text",
                        "options",
                        "bind..",
                        "registry",
                        "source",
                        "compiler.tree",
                        "compiler.resolve")
                .map(name -> "io.github.smarty4j.internal." + name)
                .toArray(String[]::new);
        noClasses()
                .should()
                .dependOnClassesThat(
                        resideInAPackage("io.github.smarty4j.internal..").and(resideOutsideOfPackages(allowed)))
                .check(TOOLING);
    }
}
