package io.github.smarty4j.spring.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.spring.forms.Order;
import java.math.BigDecimal;
import java.util.Locale;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.context.request.RequestContextHolder;

class TemplateTesterTest {
    static final TemplateTester templates =
            new TemplateTester().beans(OrderController.class).bean("shopName", "Tea shop");

    /** It could not be created, since there is no data source. */
    @Controller
    record OrderController(DataSource database) {
        @GetMapping("/orders/{id}")
        String show(@PathVariable int id) {
            return "order";
        }
    }

    @BeforeAll
    static void locateTheApplication() {
        templates.property("spring.config.location", "classpath:/tester/");
    }

    @AfterAll
    static void close() {
        templates.close();
    }

    @Test
    void rendersWithAFormMessagesUrlsAndAUser() {
        Order order = new Order();
        order.setTip(new BigDecimal("1234.5"));

        String html = templates
                .view("orders/edit")
                .model("order", order)
                .error("order", "name", "required")
                .url("/orders?page=2&q=green+tea")
                .locale(Locale.GERMAN)
                .user("ada", "ADMIN")
                .render();

        assertThat(html)
                .containsSubsequence(
                        "<h1>Bestellung</h1>",
                        "Admin ada",
                        "name=\"_csrf\" value=\"test-token\"",
                        "value=\"1.234,50\"",
                        "Bitte angeben",
                        "/shop/orders?page=3&amp;q=green+tea green tea /shop/orders/6 Tea shop");
    }

    @Test
    void anErrorThatIsNoCodeIsItsOwnText() {
        TestView view = templates.view("orders/edit").model("order", new Order());

        assertThat(view.error("order", null, "It's <late>").render()).contains("<span>It&#039;s &lt;late&gt;</span>");
    }

    @Test
    void leavesNothingOnTheThread() {
        assertThat(templates.view("plain").user("ada").locale(Locale.GERMAN).render())
                .endsWith("ada");

        assertThat(SecurityContextHolder.getContext().getAuthentication()).isNull();
        assertThat(RequestContextHolder.getRequestAttributes()).isNull();
        assertThat(LocaleContextHolder.getLocaleContext()).isNull();
    }

    @Test
    void rendersOneBlockForAnAnonymousVisitor() {
        assertThat(templates.view("orders/edit :: user").render()).isEmpty();
    }

    @Test
    void rendersACachedComponentAfresh() {
        assertThat(templates.view("cached").model("n", 1).render()).isEqualTo("1");
        assertThat(templates.view("cached").model("n", 2).render()).isEqualTo("2");
    }

    @Test
    void throwsWhatIsWrong() {
        assertThatThrownBy(() -> templates.view("broken").render())
                .isInstanceOf(TemplateSyntaxException.class)
                .hasMessageContaining("broken.tpl:1:5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> templates.view("absent").render())
                .withMessageContaining("no view 'absent'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> templates.view("plain").error("order", "name", "required"))
                .withMessageContaining("no 'order'");
        assertThatIllegalStateException().isThrownBy(() -> templates.property("smarty.layout", "late"));
    }
}
