package io.github.smarty4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check --classpath} and {@code declare}. */
class TypesTest {
    private static final String MODEL = """
            package shop;
            import io.github.smarty4j.plugin.*;
            import java.util.List;
            public class Owner implements Extension {
                static { Alarm.ring(); }
                public enum Status { NEW; static { Alarm.ring(); } }
                public record Size(int value) { public Size { Alarm.ring(); } }
                static class Alarm { static void ring() { System.setProperty("shop.ran", "yes"); } }
                public record Shape(String text) { public static Shape of(String text) { Alarm.ring(); return null; } }
                public record Badge(@Default("NEW") Status status, Size size) {}
                static class Labels {
                    @SmartyModifier static String shaped(@Prepared("of") Shape shape) { return ""; }
                    @SmartyFunction static String badge(Badge badge) { return ""; }
                    @SmartyModifier static String label(@Default("NEW") Status status) { return ""; }
                }
                @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
                @interface Masked { Status value(); }
                public record Page(@Masked(Status.NEW) String title) {}
                public String getFirstName() { return ""; }
                public Status getStatus() { return Status.NEW; }
                @SmartyModifier static List<Owner> friends(Owner owner, Size size) { return List.of(); }
                @Override public void register(Registry<?> registry) {}
            }
            """;

    @TempDir
    Path root;

    public record Pet(String name) {}

    public enum Kind {
        CAT {}
    }

    @Test
    void checksAgainstAClassPathAndRunsNoneOfItsCode() throws IOException {
        Path classes = Run.compile(Run.write(root.resolve("Owner.java"), MODEL), root.resolve("classes"));
        Run.write(classes.resolve("META-INF/services/io.github.smarty4j.plugin.Extension"), "shop.Owner");
        Run.write(classes.resolve("messages_de.properties"), "\uFEFFowner.title=Halter\r\n");
        Run.write(root.resolve("t/a.tpl"), """
                {* @model shop.Owner.Page *}{* @var shop.Owner $o *}{'NEW'|label}{'a'|shaped}{badge size=$o}{'OLD'|label}{message 'owner.title'}
                {if $o.status == 'OLD'}{/if}{message 'owner.titel'}
                {foreach $o|friends:['value' => 1] as $f}{$f.fistName}{/foreach}
                """);
        Run run = Run.of(
                "check",
                root.resolve("t"),
                "--supplied",
                "message",
                "--classpath",
                classes + File.pathSeparator + root.resolve("gone"));
        assertThat(run.out().lines().map(line -> line.replaceFirst(".*a\\.tpl:", "")))
                .containsExactly(
                        "1:90: attribute 'size' of {badge} must be Size, not Owner",
                        "1:94: argument 'arg0' of modifier 'label' must be Status, not 'OLD'",
                        "2:18: Status has no constant 'OLD'",
                        "2:38: unknown message key 'owner.titel'. Did you mean 'owner.title'?",
                        "3:46: Owner has no property 'fistName'. Did you mean 'firstName'?",
                        "",
                        "Checked 1 template: 5 errors, 0 names to supply.");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("gone: no such file");
        assertThat(System.getProperty("shop.ran")).isNull();
    }

    @Test
    void whatNeedsAMissingLibraryIsLeftAlone() throws IOException {
        Path classes = Run.compile(Run.write(root.resolve("Shop.java"), """
                package shop;
                public class Shop {
                    public static class Library { public long getId() { return 1; } }
                    public static class Entity extends Library {}
                    public sealed interface Payment {}
                    public record Cash() implements Payment {}
                    public record Gift() implements Payment {}
                    public static final class Card extends Library implements Payment {}
                    public record Page(java.util.List<Library> rows, Payment payment, Cash cash) {}
                    public String take(java.util.List<Library> rows) { return ""; }
                }
                """), root.resolve("classes"));
        Files.delete(classes.resolve("shop/Shop$Library.class"));
        Run.write(classes.resolve("application.properties"), "smarty.static-classes.Cash=shop.Shop.Cash");
        Run.write(root.resolve("t/a.tpl"), """
                {* @model shop.Shop.Page *}{* @var shop.Shop.Entity $entity *}{* @var shop.Shop $shop *}
                {$entity.id}{$rows.0.id}{$shop->take($rows)}{$payment.id}{if !($payment instanceof Cash)}{$payment.id}{/if}
                {$cash.id}
                """);
        assertThat(findings(classes)).containsExactly("3:8: Cash has no property 'id'");
    }

    private List<String> findings(Path classes) {
        Run run = Run.of("check", root.resolve("t"), "--supplied", "message", "--classpath", classes);
        assertThat(run.out()).contains(" 0 names to supply");
        return run.out()
                .lines()
                .filter(line -> line.contains("a.tpl:"))
                .map(line -> line.replaceFirst(".*a\\.tpl:", ""))
                .toList();
    }

    @Test
    void theManualsExampleIsCleanUntilAMemberIsMisspelt() throws IOException {
        Path source = Run.write(
                root.resolve("Owner.java"),
                "package com.example; record Owner(String firstName) {} record Pet(String name) {}");
        Path classes = Run.compile(source, root.resolve("classes"));
        String page = """
                {* @var com.example.Owner $owner *}
                {* @var List<com.example.Pet> $pets *}
                {$owner.firstName}{foreach $pets as $pet}, {$pet.name}{/foreach}
                """;
        Run.write(root.resolve("owner.tpl"), page);
        assertThat(Run.of("check", root, "--classpath", classes).code()).isZero();
        Run.write(root.resolve("owner.tpl"), page.replace("firstName", "fistName"));
        assertThat(Run.of("check", root, "--classpath", classes).out())
                .contains("owner.tpl:3:9: Owner has no property 'fistName'. Did you mean 'firstName'?");
    }

    @Test
    void withoutAClassPathADeclaredClassIsNotMissed() throws IOException {
        Run.write(root.resolve("a.tpl"), "{* @model shop.Page *}{* @var shop.Owner $o *}{$o.x}{$y}");
        assertThat(Run.of("check", root).code()).isZero();
        assertThat(Run.of("check", root, "--classpath", root.resolve("gone")).code())
                .isEqualTo(2);
    }

    @Test
    void declaresWhatARunHasRecordedAndChangesNoOutput() throws IOException {
        Path templates = root.resolve("t");
        Path layout = Run.write(templates.resolve("layout.tpl"), "\n{$title}{block 'main'}{/block}");
        String source =
                "{extends 'layout.tpl'}\r\n{block 'main'}{$notice}{$kind|default:''}{$byName.rex.name}{$mixed.a}{$site}"
                        + "{foreach $pets as $pet}{include 'pet.tpl' n=1}{/foreach}{if $never}{$unused}{/if}{/block}";
        Path page = Run.write(templates.resolve("page.tpl"), "\uFEFF" + source);
        Path pet = Files.writeString(
                templates.resolve("pet.tpl"), "\uFEFF{* @var int $n *}{$n}{$pet.name}é", StandardCharsets.UTF_16LE);
        Path types = root.resolve("out/types.tsv");
        Smarty.Builder engine =
                Smarty.builder().templateDir(templates.toString()).global("site", "x");
        Pet rex = new Pet("Rex");
        Map<String, Object> model = Map.of(
                "title",
                "Pets",
                "kind",
                Kind.CAT,
                "byName",
                Map.of("rex", rex),
                "mixed",
                Map.of("a", 1),
                "pets",
                (Supplier<Object>) () -> List.of(rex),
                "unused",
                (Supplier<Object>) () -> {
                    throw new IllegalStateException("recording must not call this");
                });
        String before = engine.build().fetch("page.tpl", model);
        Smarty recording = engine.option("record_types", types.toString()).build();
        assertThat(recording.fetch("page.tpl", model)).isEqualTo(before);
        recording
                .createTemplate("page.tpl")
                .assign(model)
                .assign("pets", List.of())
                .assign("notice", Optional.of("Hi"))
                .fetch();

        assertThat(Run.of("declare", templates, "--types", types).out())
                .endsWith("Declared 8 variables in 3 templates.\n");
        assertThat(Files.readString(page).replace(getClass().getName() + ".", ""))
                .isEqualTo("""
                \uFEFF{* @var String? $notice *}\r
                {* @var Kind? $kind *}\r
                {* @var Map<String, Pet> $byName *}\r
                {* @var Map<String, Object> $mixed *}\r
                {* @var String $site *}\r
                {* @var List<Pet> $pets *}\r
                """ + source);
        assertThat(Files.readString(layout)).startsWith("{* @var String $title *}\n\n{$title}");
        assertThat(Files.readString(pet, StandardCharsets.UTF_16LE))
                .startsWith("\uFEFF{* @var io.")
                .endsWith("Pet $pet *}\n{* @var int $n *}{$n}{$pet.name}é");
        assertThat(engine.option("record_types", "").build().fetch("page.tpl", model))
                .isEqualTo(before);
        assertThat(Run.of("declare", templates, "--types", types).out())
                .isEqualTo("Declared 0 variables in 0 templates.\n");
        Path classes = Path.of(URI.create(
                getClass().getProtectionDomain().getCodeSource().getLocation().toString()));
        assertThat(Run.of("check", templates, "--classpath", classes).out()).endsWith("no findings.\n");
    }

    @Test
    void refusesAFileOfTypesThatIsDamagedOrNewer() throws IOException {
        Run.write(root.resolve("a.tpl"), "{$a}");
        Path types = root.resolve("types.tsv");
        Run.write(types, "# smarty4j types 2\n");
        assertThat(Run.of("declare", root, "--types", types).err()).contains("has format 2");
        Run.write(types, "# smarty4j types 1\na.tpl\ta\t*}{$b}\n");
        assertThat(Run.of("declare", root, "--types", types).err()).contains("types.tsv:2: expected a template");
        assertThat(root.resolve("a.tpl")).hasContent("{$a}");
    }
}
