package io.github.smarty4j.spring.internal.offline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ClassPathResource;

/**
 * Reads the {@code application.*} files on a class path. Profiles, imports and environment variables are left out: they
 * belong to a deployment, and a build must give the same answer everywhere.
 */
final class PackagedProperties {
    private PackagedProperties() {}

    static Environment read(ClassLoader loader) {
        ConfigurableEnvironment all = new AbstractEnvironment() {};
        for (String base : List.of("config/application.", "application.")) {
            for (PropertySourceLoader format :
                    List.of(new PropertiesPropertySourceLoader(), new YamlPropertySourceLoader())) {
                for (String extension : format.getFileExtensions()) {
                    documents(format, new ClassPathResource(base + extension, loader))
                            .forEach(all.getPropertySources()::addLast);
                }
            }
        }
        ConfigurableEnvironment resolved = new AbstractEnvironment() {};
        for (PropertySource<?> document : all.getPropertySources()) {
            Map<String, Object> values = new LinkedHashMap<>();
            for (String name : names(document)) {
                String value = name.startsWith("smarty.") || name.startsWith("spring.messages.")
                        ? all.resolvePlaceholders(String.valueOf(document.getProperty(name)))
                        : null;
                // A constant or a global to which only a deployment gives a value exists all the same.
                if (value != null && (!value.contains("${") || name.matches("smarty\\.(constants|globals).*"))) {
                    values.put(name, value);
                }
            }
            resolved.getPropertySources().addLast(new MapPropertySource(document.getName(), values));
        }
        return resolved;
    }

    /** The documents of a file that apply without a condition, the last, which wins, first. */
    private static List<PropertySource<?>> documents(PropertySourceLoader format, ClassPathResource file) {
        List<PropertySource<?>> documents = new ArrayList<>();
        try {
            for (PropertySource<?> document :
                    file.exists() ? format.load(file.getPath(), file) : List.<PropertySource<?>>of()) {
                if (names(document).stream().noneMatch(name -> name.startsWith("spring.config.activate."))) {
                    documents.add(0, document);
                }
            }
        } catch (IOException | RuntimeException e) {
            throw new IllegalArgumentException("cannot read " + file.getPath() + ": " + e.getMessage(), e);
        }
        return documents;
    }

    private static List<String> names(PropertySource<?> document) {
        return document instanceof EnumerablePropertySource<?> listed ? List.of(listed.getPropertyNames()) : List.of();
    }
}
