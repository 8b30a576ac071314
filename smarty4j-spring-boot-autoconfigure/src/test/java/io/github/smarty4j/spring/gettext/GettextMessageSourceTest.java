package io.github.smarty4j.spring.gettext;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.spring.autoconfigure.SmartyAutoConfiguration;
import io.github.smarty4j.spring.autoconfigure.SmartyMessageSourceAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.StaticMessageSource;

class GettextMessageSourceTest {
    private ApplicationContextRunner runner;

    @BeforeEach
    void writeCatalogues(@TempDir Path root) throws IOException {
        Files.writeString(root.resolve("fr.po"), """
                msgid "Saved"
                msgstr "C'est enregistré"

                msgid "%1$s of %2$s"
                msgstr "L'%2$s a %1$s, 5%% {x} '{'"

                msgid "Order"
                msgstr "'%d' 1%% {0,number,#.0} %2$s %1$d"

                msgid "Size"
                msgstr "{0} n'a pas {1,number,0.0} ou %s"
                """);
        Files.writeString(
                Files.createDirectories(root.resolve("fr/LC_MESSAGES")).resolve("errors.po"),
                "msgid \"Saved\"\nmsgstr \"Fait\"");
        runner = new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        SmartyAutoConfiguration.class, SmartyMessageSourceAutoConfiguration.class))
                .withPropertyValues("smarty.locale-dir=" + root.toUri());
    }

    @Test
    void answersThroughTheApplicationsMessageSource() {
        runner.run(context -> {
            MessageSource messages = context.getBean(MessageSource.class);
            assertThat(messages.getMessage("Saved", null, Locale.CANADA_FRENCH)).isEqualTo("C'est enregistré");
            assertThat(messages.getMessage("%1$s of %2$s", new Object[] {"a", "b"}, Locale.FRENCH))
                    .isEqualTo("L'b a a, 5% {x} '{'");
            assertThat(messages.getMessage("Saved", null, "Saved", Locale.GERMAN))
                    .isEqualTo("Saved");
        });
    }

    @Test
    void printsNumbersForGettextsPlaceholdersAsTemplatesDo() {
        runner.run(context -> assertThat(context.getMessage("Order", new Object[] {123456, 1234.5}, Locale.FRENCH))
                .isEqualTo("'123456' 1% 123456,0 1234.5 123456"));
    }

    @Test
    void resolvesTheCodesOfAValidationError() {
        DefaultMessageSourceResolvable error = new DefaultMessageSourceResolvable(
                new String[] {"Size.name", "Size"}, new Object[] {"nom", 2}, "too long");
        runner.run(
                context -> assertThat(context.getMessage(error, Locale.FRENCH)).isEqualTo("nom n'a pas 2,0 ou nom"));
    }

    @Test
    void letsTheApplicationsOwnMessagesWin() {
        StaticMessageSource own = new StaticMessageSource();
        own.addMessage("Saved", Locale.FRENCH, "Propre");
        runner.withBean("messageSource", MessageSource.class, () -> own).run(context -> {
            assertThat(context.getMessage("Saved", null, Locale.FRENCH)).isEqualTo("Propre");
            assertThat(context.getMessage("Size", null, Locale.FRENCH)).startsWith("{0} n'a");
        });
    }

    @Test
    void readsAnotherDomainOrNone() {
        runner.withPropertyValues("smarty.message-source.domain=errors")
                .run(context -> assertThat(context.getMessage("Saved", null, Locale.FRENCH))
                        .isEqualTo("Fait"));
        runner.withPropertyValues("smarty.message-source.enabled=false")
                .run(context -> assertThat(context.getMessage("Saved", null, "none", Locale.FRENCH))
                        .isEqualTo("none"));
    }

    @Test
    void formatsInTheNearestLocaleThatTheJdkKnows() {
        Locale madeUp = Locale.forLanguageTag("fr-FR-v110001");
        runner.run(context -> {
            MessageFormat format = new GettextMessageSource(context.getBean(Smarty.class)::translations, null)
                    .resolveCode("%1$s of %2$s", madeUp);
            assertThat(format.getLocale()).isEqualTo(Locale.FRANCE);
            assertThat(format.getFormats()).extracting("locale").containsOnly(Locale.FRANCE);
        });
    }
}
