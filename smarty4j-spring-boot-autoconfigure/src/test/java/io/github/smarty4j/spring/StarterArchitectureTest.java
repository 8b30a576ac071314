package io.github.smarty4j.spring;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The core's {@code module-info.java} exports this package to the starter, and no other internal one. */
class StarterArchitectureTest {
    private static final JavaClasses STARTER = new ClassFileImporter()
            .importUrl(
                    SmartyExtension.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void theCoresInternalsAreReachedThroughOnePackage() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("io.github.smarty4j.internal..")
                        .and(resideOutsideOfPackages("io.github.smarty4j.internal.framework")))
                .check(STARTER);
    }
}
