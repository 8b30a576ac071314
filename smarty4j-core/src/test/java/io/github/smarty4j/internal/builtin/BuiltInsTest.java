package io.github.smarty4j.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import java.io.File;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BuiltInsTest {
    @Test
    void indexAgreesWithTheAnnotations() throws Exception {
        List<String> all = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (String name : classNames()) {
            Class<?> type = Class.forName(BuiltIns.class.getPackageName() + "." + name);
            List<String> entries = entries(type);
            all.addAll(entries);
            if (entries.stream().anyMatch(entry -> BuiltIns.holder(entry) != type)) {
                wrong.add("\n" + name + ": " + String.join(" ", entries));
            }
        }
        assertThat(all).as("names claimed by the annotations").doesNotHaveDuplicates();
        assertThat(String.join("", wrong))
                .as("entries that the index should have")
                .isEmpty();
        assertThat(BuiltIns.entries()).containsExactlyInAnyOrderElementsOf(all);
    }

    @Test
    void findsNothingForPartOfAnEntry() {
        assertThat(List.of("", "uppe", "pper", "upper lower", "{", ":"))
                .allMatch(name -> BuiltIns.holder(name) == null);
    }

    private static List<String> classNames() throws Exception {
        Path root =
                Path.of(BuiltIns.class.getResource("BuiltIns.class").toURI()).getParent();
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith(".class") && !name.contains("package-info"))
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> entries(Class<?> type) {
        List<String> entries = new ArrayList<>();
        for (Method method : type.getDeclaredMethods()) {
            if (method.isAnnotationPresent(SmartyModifier.class)) {
                entries.addAll(
                        names(method, method.getAnnotation(SmartyModifier.class).value(), "%s"));
            }
            if (method.isAnnotationPresent(SmartyFunction.class)) {
                entries.addAll(
                        names(method, method.getAnnotation(SmartyFunction.class).value(), "{%s}"));
            }
            if (method.isAnnotationPresent(SmartyBlock.class)) {
                entries.addAll(
                        names(method, method.getAnnotation(SmartyBlock.class).value(), "{/%s}"));
            }
        }
        Collections.sort(entries);
        return entries;
    }

    private static List<String> names(Method method, String[] given, String form) {
        return (given.length == 0 ? Stream.of(method.getName()) : Stream.of(given))
                .map(form::formatted)
                .toList();
    }
}
