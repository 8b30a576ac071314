package io.github.smarty4j.spring;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The core's {@code module-info.java} exports these two packages to the starter, and no others. */
class StarterArchitectureTest {
    private static final String OPTIONS = "io.github.smarty4j.internal.options";
    private static final JavaClasses STARTER = new ClassFileImporter()
            .importUrl(
                    SmartyExtension.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void theCoresInternalsAreReachedThroughOnePackage() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("io.github.smarty4j.internal..")
                        .and(resideOutsideOfPackages("io.github.smarty4j.internal.framework", OPTIONS)))
                .check(STARTER);
    }

    /** It binds the table itself, so that a new option needs no code here. */
    @Test
    void onlyTheBindingOfPropertiesReadsTheTableOfOptions() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..spring.internal.properties")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(OPTIONS)
                .check(STARTER);
    }
}
