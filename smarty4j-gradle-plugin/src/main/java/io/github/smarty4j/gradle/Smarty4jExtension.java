package io.github.smarty4j.gradle;

import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;

/** The {@code smarty4j} block of a build. */
public interface Smarty4jExtension {
    /**
     * The template directories: paths from the project's directory, or {@code classpath:} locations. By default they are
     * those of a Spring Boot application's properties, or else {@code classpath:/templates/}.
     */
    ListProperty<String> getTemplateDirs();

    /** How the names of templates end. By default it is {@code smarty.suffix}, or else {@code .tpl}. */
    Property<String> getSuffix();

    /** Engine options by name, such as {@code left_delimiter}. They override those of the application's properties. */
    MapProperty<String, Object> getOptions();

    /** The names of plugins, objects, classes, constants and resources that the application registers in code. */
    ListProperty<String> getSupplied();

    /** The directories of themes. The templates are also checked with each of them searched first. */
    ListProperty<String> getThemes();

    /** Whether each print that is unsafe where it stands is a finding, in templates that are not escaped by context. */
    Property<Boolean> getEscaping();

    /** Whether a finding fails the build, as it does by default. If not, it is a warning. */
    Property<Boolean> getFailOnError();

    /** Where the {@code .pot} files are written, {@code build/locale} by default. */
    DirectoryProperty getPotDirectory();
}
