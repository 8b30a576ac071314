package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.support.ui.Select;

/** Uses the packaged shop as a visitor would. It leaves screenshots in {@code target/screenshots}. */
class ShopInBrowserIT {
    private static final String MARKUP = "\"'></textarea><img src=x id=injected>{$x}";

    private static Browser browser;
    private static RunningShop shop;

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser();
        shop = new RunningShop(Path.of("target", "shop.log"), "--smarty.debugging-ctrl=URL");
    }

    @AfterAll
    static void stop() {
        if (shop != null) {
            shop.close();
        }
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void arriveAsANewVisitor() {
        browser.forgetCookies();
        browser.errors();
        browser.resize(1200, 900);
        browser.open(shop.url("/"));
        browser.run("sessionStorage.clear()");
    }

    @AfterEach
    void noTypedMarkupBecameAnElement() {
        assertThat(browser.texts("#injected")).isEmpty();
    }

    @Test
    void theCatalogueLoadsItsAssetsByHashedNames() throws IOException {
        browser.screenshot("catalogue");

        assertThat(browser.texts(".products h2")).hasSize(8);
        assertThat(browser.find("[rel=stylesheet]").getDomAttribute("href")).matches("/shop/css/shop-\\w{32}\\.css");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void searchReplacesTheResultsWhileOneTypes() {
        browser.type("[name=q]", "TEA");
        browser.await(() -> browser.texts(".products h2").equals(List.of("Round teapot", "Tea cup")));
        assertThat(browser.texts("#results p")).containsExactly("2 products match “TEA”.");
        assertThat(browser.texts("header")).hasSize(1);
        assertThat(browser.url()).isEqualTo(shop.url("/?q=TEA"));

        browser.type("[name=q]", MARKUP);
        browser.await(() -> browser.texts("#results p").equals(List.of("0 products match “" + MARKUP + "”.")));
    }

    @Test
    void aSearchOutlivesBackReloadAndAChangeOfLanguage() {
        browser.type("[name=q]", "coffee mug");
        browser.await(() -> browser.url().endsWith("?q=coffee%20mug"));
        browser.follow(".products a");
        browser.back();
        assertThat(browser.texts(".products h2")).containsExactly("Morning mug");
        browser.reload();
        assertThat(browser.texts(".products h2")).containsExactly("Morning mug");

        browser.follow("[lang=ja]");
        browser.follow("footer [lang=de]");
        browser.back();
        assertThat(browser.texts("#results p")).containsExactly("0 Produkte passen zu „coffee mug“.");
    }

    @Test
    void theDebugConsoleShowsOnlyWhenAskedForAndEscapesWhatItShows() throws IOException {
        assertThat(browser.texts(".smarty-debug")).isEmpty();

        browser.open(shop.url("/?SMARTY_DEBUG&q=" + URLEncoder.encode(MARKUP, StandardCharsets.UTF_8)));
        browser.screenshot("debug");

        assertThat(browser.texts(".smarty-debug td")).anyMatch(value -> value.contains(MARKUP));
        assertThat(browser.texts(".smarty-debug th")).anyMatch(name -> name.contains("layout.tpl"));
        browser.find(".smarty-debug summary").click();
        assertThat(browser.find(".smarty-debug table").isDisplayed()).isFalse();
    }

    @Test
    void theCartAddsUpAndForgets() throws IOException {
        addToCart("morning-mug", 2);
        assertThat(browser.texts(".notice, #total")).containsExactly("Morning mug is in your cart.", "€40.90");

        addToCart("round-teapot", 1);
        browser.screenshot("cart");
        assertThat(browser.texts("#cart-count, #total")).containsExactly("3", "€90.00");

        browser.run("window.samePage = true");
        browser.find(".lines button").click();
        browser.await(
                () -> browser.texts("#cart-count, .lines a, #total").equals(List.of("1", "Round teapot", "€58.90")));
        browser.await(() -> browser.texts(".htmx-settling").isEmpty());
        browser.find(".lines button").click();
        browser.await(() -> browser.texts("#cart-count, #bill p").equals(List.of("0", "Your cart is empty.")));
        assertThat(browser.run("return window.samePage")).isEqualTo(true);
    }

    @Test
    void checkoutExplainsEachMistakeAndThenSucceeds() throws IOException {
        addToCart("tall-vase", 1);
        browser.follow(".panel .button");
        browser.type("#email", MARKUP);
        browser.type("#address", MARKUP);
        browser.follow("#checkout button");
        browser.screenshot("checkout");
        assertThat(browser.texts(".error"))
                .containsExactly(
                        "Enter your name.", "Enter an e-mail address.", "Choose a country.", "Tick this box to go on.");
        assertThat(browser.find("#email").getDomProperty("value")).isEqualTo(MARKUP);
        assertThat(browser.find("#address").getDomProperty("value")).isEqualTo(MARKUP);

        browser.type("#name", MARKUP);
        browser.type("#email", "customer@example.org");
        new Select(browser.find("#country")).selectByVisibleText("Japan");
        browser.find("[value=CASH]").click();
        browser.find("#terms").click();
        browser.follow("#checkout button");
        assertThat(browser.texts(".error")).containsExactly("Cash on delivery is only possible in Germany.");

        browser.find("[value=INVOICE]").click();
        browser.follow("#checkout button");
        browser.screenshot("order");
        assertThat(browser.texts("#cart-count, h1, address"))
                .containsExactly("0", "Thank you, " + MARKUP + "!", MARKUP);
    }

    @Test
    void onlyWhatTheCheckoutShowedIsOrderedAndOnlyOnARealDay() {
        addToCart("tall-vase", 1);
        fillInCheckout();
        browser.find("#terms").click();
        browser.find("#day").sendKeys("02312999");
        browser.find("#checkout button").click();
        assertThat(browser.run("return document.activeElement.matches('#day:invalid')"))
                .isEqualTo(true);

        browser.run("document.querySelector('#day').value = '2999-02-28'");
        browser.inOtherTab(() -> addToCart("round-teapot", 1));
        browser.follow("#checkout button");
        assertThat(browser.find(".error").getText()).startsWith("Your cart has changed.");
        assertThat(browser.texts("#total")).containsExactly("€96.00");

        browser.doubleClick("#checkout button");
        browser.await(() -> browser.url().contains("/orders/"));
        browser.reload();
        assertThat(browser.find("main").getText())
                .contains("Thank you, Ada!", "February 28, 2999", "1 × Round teapot", "1 × Tall vase", "€96.00");
    }

    @Test
    void ordersCanBePagedAndSortedAndAreTheVisitorsOwn() throws IOException {
        placeOrder("tea-cup", 3, "Cy");
        placeOrder("round-teapot", 1, MARKUP);
        placeOrder("milk-jug", 1, "bo");
        browser.follow("header [href$=orders]");
        browser.screenshot("orders");
        assertThat(browser.texts("#orders td:nth-child(2)")).containsExactly("bo", MARKUP, "Cy");

        browser.open(shop.url("/orders?size=2"));
        browser.follow("#orders [href*=total]");
        assertThat(browser.texts("[aria-sort=ascending], #orders td:last-child"))
                .containsExactly("Total", "€33.90", "€48.40");
        browser.follow(".pager [rel=next]");
        assertThat(browser.texts("#orders td:last-child, .pager [aria-current]"))
                .containsExactly("€58.90", "2");
        browser.follow("#orders [href*=total]");
        assertThat(browser.texts("[aria-sort=descending], #orders td:last-child"))
                .containsExactly("Total", "€58.90", "€48.40");

        browser.follow("#orders td a");
        assertThat(browser.texts("address")).containsExactly("1 Kiln Lane");

        browser.forgetCookies();
        browser.open(shop.url("/orders"));
        assertThat(browser.texts("#orders, main p")).containsExactly("There are no orders here.");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void ordersCanBeDownloadedAsCsv(@TempDir Path downloads) throws IOException {
        placeOrder("tea-cup", 3, "Zoë \"Z\", Ltd");
        placeOrder("round-teapot", 1, "=1+1");
        browser.follow("header [href$=orders]");
        List<String> numbers = browser.texts("#orders td a");

        assertThat(browser.download("#export", downloads.resolve("orders.csv")).lines())
                .containsExactly(
                        "Order,Name,Items,Total",
                        numbers.get(0) + ",'=1+1,1,58.90",
                        numbers.get(1) + ",\"Zoë \"\"Z\"\", Ltd\",3,48.40");
    }

    @Test
    void aPhoneShowsWholeWordsAndTheCheckoutsMistakes() throws IOException {
        browser.resize(360, 640);
        browser.open(shop.url("/?lang=de"));
        addToCart("storage-jar", 99);
        browser.screenshot("phone-cart");
        assertThat(browser.run("""
                        return [...document.querySelectorAll('.lines a, .lines b, .lines button, dd')]
                          .filter(text => text.offsetHeight >= 2 * parseFloat(getComputedStyle(text).lineHeight))
                          .map(text => text.textContent).join()
                        """)).isEqualTo("");

        fillInCheckout();
        browser.follow("#checkout button");
        browser.screenshot("phone-checkout");
        assertThat(browser.texts("[role=alert]")).containsExactly("Setzen Sie hier ein Häkchen, um fortzufahren.");
        assertThat(browser.run("""
                        const box = document.querySelector('[role=alert]').getBoundingClientRect();
                        return box.top >= 0 && box.bottom <= innerHeight && document.body.scrollWidth <= innerWidth
                        """)).isEqualTo(true);

        browser.find("#terms").click();
        browser.follow("#checkout button");
        browser.screenshot("phone-order");
        assertThat(browser.texts("#total")).containsExactly("3.168,00 €");

        browser.follow("header [href$=orders]");
        browser.screenshot("phone-orders");
        assertThat(browser.run("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    @Test
    void anExpiredSessionIsExplainedAndTheEditorKeepsItsText() throws IOException {
        browser.follow(".products a");
        browser.forgetCookies();
        browser.follow("main button");
        assertThat(browser.texts("h1")).containsExactly("Your session has expired");

        browser.open(shop.url("/editor"));
        logIn("demo");
        browser.forgetCookies();
        browser.type("textarea", "{6 * 7}");
        browser.await(() -> browser.find("#stopped").isDisplayed());
        browser.screenshot("editor-expired");
        browser.follow("#stopped a");
        logIn("demo");
        browser.follow("[lang=de]");
        browser.reload();
        assertThat(browser.find("textarea").getDomProperty("value")).isEqualTo("{6 * 7}");
        browser.await(() -> browser.find("iframe").getDomAttribute("srcdoc").equals("42"));
    }

    @Test
    void theEditorNeedsALogIn() throws IOException {
        browser.open(shop.url("/editor"));
        logIn(MARKUP);
        browser.screenshot("login");
        assertThat(browser.texts(".error")).containsExactly("The user name or the password is wrong.");

        logIn("demo");
        assertThat(browser.texts("#user, h1")).containsExactly("demo", "Template editor");

        browser.follow("header button");
        assertThat(browser.texts("#user")).isEmpty();
    }

    @Test
    void theEditorPreviewsATemplateInTheSandbox() throws IOException {
        browser.open(shop.url("/editor"));
        logIn("demo");
        browser.screenshot("editor");
        assertThat(browser.find("iframe").getDomAttribute("srcdoc")).contains("Hello Demo", "Tea cup");

        browser.type("textarea", "<b id=injected>{$products|count}</b>");
        browser.await(() -> browser.find("iframe").getDomAttribute("srcdoc").equals("<b id=injected>8</b>"));

        browser.type("textarea", "{while true}{/while}");
        browser.await(() -> browser.find("#preview .error").getText().contains("option max_"));
        browser.screenshot("editor-limit");
    }

    @Test
    void theLanguageAndTheThemeStayChosen() throws IOException {
        browser.follow("[lang=de]");
        browser.open(shop.url("/products/noodle-bowl"));
        assertThat(browser.texts("h1, .price, main button"))
                .containsExactly("Nudelschale", "24,50 €", "In den Warenkorb");

        browser.follow("[href$=night]");
        browser.screenshot("product-de-night");
        browser.follow("[lang=ja]");
        browser.follow(".brand");
        browser.screenshot("catalogue-ja-night");
        assertThat(browser.texts("h1")).containsExactly("毎日のうつわ");
        assertThat(browser.find("body").getCssValue("background-color")).isEqualTo("rgba(27, 26, 31, 1)");

        browser.follow("[lang=en]");
        assertThat(browser.texts("h1")).containsExactly("Pottery for every day");
    }

    @Test
    void aMissingProductGetsTheShopsOwnErrorPage() throws IOException {
        browser.open(shop.url("/products/saucepan"));
        browser.screenshot("not-found");

        assertThat(browser.texts("h1, main code")).containsExactly("Page not found", "/shop/products/saucepan");
        assertThat(browser.errors()).singleElement().asString().contains("saucepan", "404");
    }

    private static void addToCart(String slug, int quantity) {
        browser.open(shop.url("/"));
        browser.follow("[href$='" + slug + "']");
        browser.type("[name=quantity]", Integer.toString(quantity));
        browser.follow("main button");
    }

    private static void fillInCheckout() {
        browser.follow(".panel .button");
        browser.type("#name", "Ada");
        browser.type("#email", "ada@example.org");
        browser.type("#address", "1 Kiln Lane");
        new Select(browser.find("#country")).selectByValue("DE");
    }

    private static void placeOrder(String slug, int quantity, String name) {
        addToCart(slug, quantity);
        fillInCheckout();
        browser.type("#name", name);
        browser.find("#terms").click();
        browser.follow("#checkout button");
    }

    private static void logIn(String user) {
        browser.type("#username", user);
        browser.type("#password", "demo");
        browser.follow("main button");
    }
}
