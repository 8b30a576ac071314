package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;

import io.github.smarty4j.Extraction;
import io.github.smarty4j.Smarty;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.autoconfigure.web.servlet.MockMvcPrint;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

/** What needs no browser. With {@code precompile}, a mistake in any template fails every test here. */
@SpringBootTest(properties = "smarty.precompile=true")
@AutoConfigureMockMvc(print = MockMvcPrint.NONE)
class ShopPagesTest {
    @Autowired
    private MockMvcTester mvc;

    @Test
    void browsingStartsNoSession() {
        var result = mvc.get().uri("/").exchange();

        assertThat(result).bodyText().contains("Morning mug", "€18.00");
        assertThat(result.getRequest().getSession(false)).isNull();
    }

    @Test
    void aLoggedInVisitorGetsTheCachedCatalogueWithTheirOwnName() throws Exception {
        String anonymous = mvc.get().uri("/").exchange().getResponse().getContentAsString();
        String stamp = anonymous
                .lines()
                .filter(line -> line.contains("render-id"))
                .findFirst()
                .orElseThrow();

        assertThat(mvc.get().uri("/").with(user("ada"))).bodyText().contains(stamp, ">ada<");
        assertThat(mvc.get().uri("/")).bodyText().isEqualTo(anonymous);
    }

    @Test
    void searchAnswersWithOneBlock() {
        assertThat(mvc.get().uri("/search?q=vase"))
                .bodyText()
                .contains("1 product matches")
                .doesNotContain("<html");
    }

    @ParameterizedTest
    @CsvSource({"/, de-AT, de", "/, fr, en", "/?lang=ja, de, ja", "/?lang=../x, de, de"})
    void theLanguageIsTheChosenOneOrElseTheBrowsers(String url, String accepted, String language) {
        assertThat(mvc.get().uri(url).header("Accept-Language", accepted))
                .bodyText()
                .contains("<html lang=\"" + language + "\">");
    }

    @Test
    void aRejectedDateComesBackAsTextWithATranslatedMessage() {
        MockHttpSession session = new MockHttpSession();
        assertThat(mvc.post()
                        .uri("/cart/tea-cup?quantity=2147483647")
                        .session(session)
                        .with(csrf()))
                .hasRedirectedUrl("/cart");

        assertThat(mvc.post()
                        .uri("/checkout?lang=de&day=<soon>&name=A")
                        .session(session)
                        .with(csrf()))
                .bodyText()
                .contains("value=\"&lt;soon&gt;\"", "Dieser Wert ist ungültig.", "value=\"A\"", "99 × Teetasse");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{include 'layout.tpl'}",
                "{$products[0]->getClass()}",
                "{$smarty.session.cart}",
                "{csrf_token}",
                "{if}"
            })
    @WithMockUser(roles = "EDITOR")
    void theEditorShowsWhyATemplateIsRefused(String source) {
        assertThat(mvc.post().uri("/editor/preview").param("source", source).with(csrf()))
                .hasStatusOk()
                .bodyText()
                .contains("Line 1")
                .doesNotContain("<iframe");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "ja"})
    void everyTextOfTheTemplatesIsTranslated(String language, @Autowired Smarty smarty) {
        Extraction texts = smarty.extractMessages(".tpl");
        List<String> ids = Pattern.compile("(?m)^msgid \"(.+)\"$")
                .matcher(texts.files().get("messages"))
                .results()
                .map(entry -> entry.group(1))
                .toList();

        assertThat(ids)
                .contains("Add to cart")
                .allSatisfy(
                        id -> assertThat(smarty.translations().find(Locale.forLanguageTag(language), null, null, id))
                                .isNotNull());
    }
}
