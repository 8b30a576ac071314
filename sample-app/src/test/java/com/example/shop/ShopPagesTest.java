package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;

import com.zaxxer.hikari.HikariDataSource;
import io.github.smarty4j.Extraction;
import io.github.smarty4j.Smarty;
import jakarta.servlet.http.Cookie;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    @CsvSource({"MUG  coffee, en, 1 product", "coffee, en, 2 products", "コーヒー　マグ, ja, 朝のマグカップ", "%, en, 0 products"})
    void aSearchFindsWhatHasAllItsWords(String words, String language, String result) {
        assertThat(mvc.get().uri("/search").param("q", words).header("Accept-Language", language))
                .bodyText()
                .contains(result);
    }

    @Test
    void aChoiceLeavesTheAddressAndNeverLeadsToAnotherSite() {
        assertThat(mvc.get().uri("/?lang=ja&q=tea").header("Referer", "https://example.org/?q=x"))
                .hasRedirectedUrl("/?q=tea")
                .cookies()
                .hasValue("lang", "ja");
    }

    @ParameterizedTest
    @CsvSource({"none, de-AT, de", "none, fr, en", "ja, de, ja", "../x, de, de"})
    void theLanguageIsTheChosenOneOrElseTheBrowsers(String chosen, String accepted, String language) {
        assertThat(mvc.get().uri("/").cookie(new Cookie("lang", chosen)).header("Accept-Language", accepted))
                .bodyText()
                .contains("<html lang=\"" + language + "\">");
    }

    @ParameterizedTest
    @CsvSource({"<soon>, &lt;soon&gt;", "2999-02-31, 2999-02-31"})
    void aRejectedDateComesBackAsTextWithATranslatedMessage(String day, String shown) {
        MockHttpSession session = new MockHttpSession();
        assertThat(mvc.post()
                        .uri("/cart/tea-cup?quantity=2147483647")
                        .session(session)
                        .with(csrf()))
                .hasRedirectedUrl("/cart");

        assertThat(mvc.post()
                        .uri("/checkout?name=A")
                        .param("day", day)
                        .header("Accept-Language", "de")
                        .session(session)
                        .with(csrf()))
                .bodyText()
                .contains("value=\"" + shown + "\"", "Dieser Wert ist ungültig.", "value=\"A\"", "99 × Teetasse");
    }

    @Test
    void aDoubleClickPlacesOneOrderThatOnlyItsBuyerSees() throws Exception {
        MockHttpSession ada = new MockHttpSession();
        Supplier<String> click = checkOut(ada, "tea-cup", "Ada");
        CompletableFuture<String> first = CompletableFuture.supplyAsync(click);
        String order = click.get();
        assertThat(order).startsWith("/orders/").isEqualTo(first.join());

        String next = checkOut(ada, "milk-jug", "Ada's aunt").get();
        assertThat(mvc.get().uri(next).session(ada)).bodyText().contains("aunt", "1 × Milk jug", "€33.90");
        assertThat(mvc.get().uri(order).session(ada)).bodyText().contains("Ada!", "1 × Tea cup", "€19.40");

        MockHttpSession bob = new MockHttpSession();
        assertThat(checkOut(bob, "tea-cup", "Bob").get()).startsWith("/orders/");
        assertThat(mvc.get().uri(order).session(bob)).hasStatus(404);
        assertThat(mvc.get().uri(order)).hasStatus(404);
    }

    @Test
    void theListOfOrdersHoldsOnlyTheVisitorsOwn() throws Exception {
        MockHttpSession ada = new MockHttpSession();
        checkOut(ada, "tea-cup", "Ada").get();
        checkOut(new MockHttpSession(), "tea-cup", "Bob").get();

        assertThat(mvc.get().uri("/orders").session(ada))
                .bodyText()
                .contains("<td>Ada</td>", "€19.40")
                .doesNotContain("<td>Bob");
        assertThat(mvc.get().uri("/orders").with(user("demo").roles("EDITOR")))
                .bodyText()
                .contains("no orders")
                .doesNotContain("<td>");
        assertThat(mvc.get().uri("/orders?page=2147483646&size=2000").session(ada))
                .bodyText()
                .contains("no orders");
        assertThat(mvc.get().uri("/orders?sort=email").session(ada)).hasStatus(400);
    }

    @Test
    void theExportHoldsOnlyTheVisitorsOrdersAndGivesItsConnectionBack(@Autowired HikariDataSource pool)
            throws Exception {
        MockHttpSession ada = new MockHttpSession();
        checkOut(ada, "tea-cup", "Ada").get();
        checkOut(new MockHttpSession(), "tea-cup", "Bob").get();

        assertThat(mvc.get().uri("/orders.csv").session(ada))
                .hasContentType("text/csv;charset=UTF-8")
                .bodyText()
                .matches("Order,Name,Items,Total\n\\d+,Ada,1,19.40\n");
        assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
        assertThat(mvc.get().uri("/orders.csv")).hasBodyTextEqualTo("Order,Name,Items,Total\n");
    }

    /** Fills a cart and the checkout. The result clicks the button, and returns where that leads. */
    private Supplier<String> checkOut(MockHttpSession session, String slug, String name) throws Exception {
        mvc.post().uri("/cart/" + slug).session(session).with(csrf()).exchange();
        String page = mvc.get()
                .uri("/checkout")
                .session(session)
                .exchange()
                .getResponse()
                .getContentAsString();
        String shown = Pattern.compile("name=\"(cart|subtotal)\" value=\"(.+?)\"")
                .matcher(page)
                .results()
                .map(field -> "&" + field.group(1) + "=" + field.group(2))
                .collect(Collectors.joining());
        return () -> mvc.post()
                .uri("/checkout?email=a@example.org&address=Here&country=DE&payment=CASH&terms=true" + shown)
                .param("name", name)
                .session(session)
                .with(csrf())
                .exchange()
                .getResponse()
                .getRedirectedUrl();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{include 'layout.tpl'}",
                "{component 'layout.tpl'}{/component}",
                "{card}x{/card}",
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
