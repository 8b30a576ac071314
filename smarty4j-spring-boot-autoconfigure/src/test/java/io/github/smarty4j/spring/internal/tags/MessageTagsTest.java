package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.spring.Contexts;
import io.github.smarty4j.spring.autoconfigure.SmartyAutoConfiguration;
import io.github.smarty4j.spring.autoconfigure.SmartyTagsAutoConfiguration;
import java.util.HashSet;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.StaticMessageSource;

/** These render with no request, as an e-mail does. */
class MessageTagsTest {
    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(SmartyAutoConfiguration.class, SmartyTagsAutoConfiguration.class))
            .withBean("messageSource", MessageSource.class, MessageTagsTest::messages);

    private static MessageSource messages() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessage("hello", Locale.GERMAN, "Hallo <b>{0}</b>");
        messages.addMessage("sum", Locale.GERMAN, "{0} zahlt {1,number,#,##0.00}");
        messages.addMessage("bye", Locale.GERMAN, "Tschüss");
        return messages;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            {message 'bye'}                              ==> Tschüss
            {message 'hello' '<i>{1}'}                   ==> Hallo <b>&lt;i&gt;{1}</b>
            {message code='sum' args=['A&B', 1234.5]}    ==> A&amp;B zahlt 1.234,50
            {message 'sum' 'A&B' 3}                      ==> A&amp;B zahlt 3,00
            [{message 'sum' $unset 3 default='none'}]    ==> [ zahlt 3,00]
            {'sum'|message:'A&B':2}                      ==> A&amp;B zahlt 2,00
            {message 'hello' '<i>' text=true}            ==> Hallo &lt;b&gt;&lt;i&gt;&lt;/b&gt;
            {message 'hello' '<i>' text=true assign=m}{$m nofilter} ==> Hallo <b><i></b>
            {message 'hello' 'bye'|message}              ==> Hallo <b>Tschüss</b>
            {message 'missing' default='<none>'}         ==> &lt;none&gt;
            {message $error}                             ==> &lt;typed&gt; is wrong
            {message 'hello' $error}                     ==> Hallo <b>&lt;typed&gt; is wrong</b>
            """)
    void keepsTheMessagesMarkupAndEscapesAllElse(String template, String output) {
        runner.run(context -> assertThat(context.getBean(Smarty.class)
                        .createTemplate("string:" + template)
                        .locale(Locale.GERMAN)
                        .assign("error", new DefaultMessageSourceResolvable(new String[] {"x"}, "<typed> is wrong"))
                        .fetch())
                .isEqualTo(output));
    }

    @Test
    void messagesAndLinksSuitTheirPlaceWhenEscapedByContext() {
        String template = "<script>f('{message 'sum' 'A&B' 3}', {'sum'|message:'A&B':2}, '{url '/x' a=1 b=2}')</script>"
                + "<a href=\"{url '/x' a=1 b=2}\" title={message 'hello' 'A&B'}>";
        runner.withPropertyValues("smarty.escape-mode=contextual", "smarty.base-url=https://example.org")
                .run(context -> assertThat(context.getBean(Smarty.class)
                                .createTemplate("string:" + template)
                                .locale(Locale.GERMAN)
                                .fetch())
                        .startsWith("<script>f('A\\u0026B zahlt 3,00', \"A\\u0026B zahlt 2,00\", '")
                        .contains("/x?a=1\\u0026b=2')</script>")
                        .endsWith("/x?a=1&amp;b=2\" title=Hallo&#32;&lt;b&gt;A&amp;B&lt;/b&gt;>"));
    }

    @Test
    void showsTheSourceFewOfTheLocalesThatVisitorsMakeUp() {
        Set<Locale> asked = new HashSet<>();
        ResourceBundleMessageSource bundles = new ResourceBundleMessageSource() {
            @Override
            protected ResourceBundle getResourceBundle(String basename, Locale locale) {
                asked.add(locale);
                return super.getResourceBundle(basename, locale);
            }
        };
        bundles.setBasename("bundles.greetings");
        new ApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(SmartyAutoConfiguration.class, SmartyTagsAutoConfiguration.class))
                .withBean("messageSource", MessageSource.class, () -> bundles)
                .run(context -> {
                    UnaryOperator<String> greeting = tag -> context.getBean(Smarty.class)
                            .createTemplate("string:{message 'hello'}")
                            .locale(Locale.forLanguageTag(tag))
                            .fetch();
                    for (int i = 0; i < 200; i++) {
                        assertThat(greeting.apply("de-DE-v" + (10_000 + i))).isEqualTo("Hallo");
                    }
                    assertThat(greeting.apply("de-DE-formal")).isEqualTo("Guten Tag");
                    assertThat(asked).hasSizeLessThan(40);
                });
    }

    @Test
    void refusesAnUnknownAttribute() {
        runner.run(context -> assertThatThrownBy(() -> Contexts.render(context, "{message 'bye' defualt='x'}"))
                .hasMessageContaining("no attribute 'defualt'. Did you mean 'default'?"));
    }

    @Test
    void namesAMissingMessageAndItsLocale() {
        runner.run(context -> assertThatThrownBy(() -> context.getBean(Smarty.class)
                        .createTemplate("string:{message 'bye'}")
                        .locale(Locale.FRENCH)
                        .fetch())
                .hasMessageContaining("no message 'bye' for locale 'fr'"));
    }
}
