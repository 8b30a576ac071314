package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.internal.access.EngineAccess;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.tooling.internal.check.TemplateCheck;
import io.github.smarty4j.tooling.internal.project.OpenProject;
import io.github.smarty4j.tooling.internal.project.ProjectDescription;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.Layout;
import io.github.smarty4j.tooling.internal.project.ProjectDescription.TemplateSettings;
import io.github.smarty4j.tooling.internal.typecheck.StarterTags;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Proves that the build's check guards this application. An application of your own needs no such test. */
class TemplateTypesTest {
    /** A member after a dot, or a form's path. The three variables left out are maps, which may have any key. */
    private static final Pattern MEMBER = Pattern.compile(
            "(?<=\\$(?!smarty\\.|slots\\.|sort\\.)[\\w.]{1,80}\\.)[a-z]\\w*|(?<=\\{(?:field name=|form_(?!object)\\w{1,20} )')\\w+");

    @TempDir
    Path copy;

    @BeforeEach
    void copyTemplates() throws IOException {
        FileSystemUtils.copyRecursively(Path.of("src/main/resources/templates"), copy.resolve("templates"));
    }

    @Test
    void eachMemberIsCaughtWhenItIsMisspelt() throws IOException {
        int mutants = 0;
        try (OpenProject shop = open();
                Stream<Path> files = Files.walk(copy)) {
            TemplateCheck check = shop.check();
            assertThat(errors(check)).isEmpty();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file);
                for (MatchResult member : MEMBER.matcher(text).results().toList()) {
                    String before = text.substring(0, member.end());
                    Files.writeString(file, before + "x" + text.substring(member.end()));
                    assertThat(errors(check))
                            .as("%s in %s", member.group(), file)
                            .singleElement()
                            .asString()
                            .contains(
                                    file.getFileName() + ":" + before.lines().count() + ":",
                                    "Did you mean '" + member.group() + "'?");
                    mutants++;
                }
                Files.writeString(file, text);
            }
        }
        assertThat(mutants).isGreaterThan(50);
    }

    @Test
    void aRenamedGetterIsCaughtAtTheTemplatesLine() throws IOException {
        String source = Files.readString(Path.of("src/main/java/com/example/shop/checkout/Order.java"));
        Path renamed = Files.writeString(copy.resolve("Order.java"), source.replace("getSubtotal", "getNet"));
        Path classes = Files.createDirectory(copy.resolve("classes"));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), renamed.toString()))
                .isZero();
        String page = Files.readString(copy.resolve("templates/order.tpl"));
        long line = page.substring(0, page.indexOf("$order.subtotal")).lines().count();
        try (OpenProject shop = open(classes)) {
            assertThat(errors(shop.check()))
                    .singleElement()
                    .asString()
                    .contains("order.tpl:" + line + ":", "Order has no property 'subtotal'");
        }
    }

    /** The sample has each library for which the starter has tags. */
    @Test
    void theEditorKnowsTheStartersTagsBeforeItKnowsTheLibraries() throws IOException {
        try (OpenProject shop = open()) {
            Registrations all = new EngineAccess(shop.smarty(), null).registrations();
            assertThat(Stream.concat(all.tagNames().stream(), all.modifierNames().stream())
                            .filter(name -> Stream.of(all.function(name), all.block(name), all.modifier(name))
                                    .anyMatch(plugin -> plugin != null && plugin.replaceable()))
                            .filter(name -> !name.equals("flush"))
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(StarterTags.NAMES);
        }
    }

    /** Opens the application as the build plugins do, with the copy of its templates. */
    private OpenProject open(Path... first) throws IOException {
        Path classes = Path.of("target/classes").toAbsolutePath();
        List<Path> classPath = new ArrayList<>(List.of(first));
        classPath.add(classes);
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.endsWith("test-classes"))
                .map(Path::of)
                .forEach(classPath::add);
        return OpenProject.of(
                new ProjectDescription(
                        new Layout(copy, classPath, List.of(classes), List.of(), List.of()),
                        new TemplateSettings(List.of("templates"), null, Map.of(), List.of("shipping"), List.of())),
                Assertions::fail);
    }

    private static List<String> errors(TemplateCheck check) {
        return check.run().errors().stream()
                .map(error -> error.format(file -> file))
                .toList();
    }
}
