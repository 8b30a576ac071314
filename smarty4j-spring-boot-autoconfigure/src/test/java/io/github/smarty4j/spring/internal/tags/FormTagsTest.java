package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import io.github.smarty4j.spring.forms.Order;
import java.beans.PropertyEditorSupport;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;

class FormTagsTest extends TagTest {

    private static Map<String, Object> model() {
        Order order = new Order();
        order.setName("<\"de\">");
        order.setTip(new BigDecimal("1234.5"));
        order.setDay(LocalDate.of(2030, 1, 2));
        order.setFavourite(Order.Topping.ONIONS);
        order.setToppings(List.of(Order.Topping.OLIVES));
        order.getAddresses().add(new Order.Address());
        order.getAddresses().get(0).setCity("de");
        return Map.of(
                "order", order, "countries", List.of(new Order.Country("at", "A&T"), new Order.Country("de", "DE")));
    }

    private static String bound(String fields) {
        return "{form_object 'order' error_class='bad'}" + fields + "{/form_object}";
    }

    private String submit(String fields, String query) throws Exception {
        return render(post("/shop/order?" + query), bound(fields), Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            {form}x{/form} ==> <form action="/shop/page" method="post">x</form>
            {form action='/a' attrs=['action' => '/b/{id}', 'params' => ['id' => 1], 'method' => 'put']}{/form} ==> <form action="/shop/b/1" method="post"><input type="hidden" name="_method" value="PUT"></form>
            {form action='/a' attrs=['action' => null, 'method' => null]}{/form} ==> <form action="/shop/a" method="post"></form>
            {form action='/a/{id}' params=['id' => 'b c'] method='GET' class='c'}{/form} ==> <form action="/shop/a/b%20c" method="get" class="c"></form>
            {form method='delete'}{/form} ==> <form action="/shop/page" method="post"><input type="hidden" name="_method" value="DELETE"></form>
            """)
    void printsTheForm(String template, String html) throws Exception {
        assertThat(render(template)).isEqualTo(html);
    }

    @Test
    void bindsToTheObjectItselfAsToItsName() throws Exception {
        String fields = "{form_input 'name'}{form_errors}{/form}";

        assertThat(render(post("/shop/order?name=nobody"), "{form $order}" + fields, Map.of()))
                .contains("value=\"nobody\"", "Who is &lt;nobody&gt;?");
        assertThat(render("{form ['name' => 'Ada']}" + fields)).contains("value=\"Ada\"");
    }

    @Test
    void aComponentOpensAFormForTheFieldsInItsCallersBody() throws Exception {
        String component =
                "string:{params ...$more}{slots default}{form object=order class=a attrs=$more}{yield}{/form}";

        assertThat(render(
                        get("/shop/page"),
                        "{component '" + component + "' class='b'}{form_input 'count'}{/component}",
                        model()))
                .contains("class=\"a b\"", "name=\"count\" value=\"1\"></form>");
    }

    @Test
    void postsToTheCurrentUrlWithItsQueryAsText() throws Exception {
        var request = get("/shop/page").with(raw -> {
            raw.setQueryString("a=\"><b>&c");
            return raw;
        });

        assertThat(render(request, "{form}{/form}", Map.of()))
                .startsWith("<form action=\"/shop/page?a=&quot;&gt;&lt;b&gt;&amp;c\" ");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            {form_input 'name'} ==> <input type="text" id="name" name="name" value="&lt;&quot;de&quot;&gt;">
            {form_input 'name' type='password'} ==> <input type="password" id="name" name="name">
            {form_input 'name' type='file'} ==> <input type="file" id="name" name="name">
            {form_input 'count' type='number' id='n' required disabled=false data-on=true title='a"b'} ==> <input type="number" id="n" name="count" value="1" required data-on="true" title="a&quot;b">
            {form_input 'count' type='hidden' value=7 attrs=['@click' => 'go']} ==> <input type="hidden" id="count" name="count" value="7" @click="go">
            {form_input 'count' class='a' attrs=['class' => 'b']} ==> <input type="text" id="count" name="count" value="1" class="b">
            {form_input 'count' class='a' attrs=['class' => ['b', 'c' => false]]} ==> <input type="text" id="count" name="count" value="1" class="a b">
            {include 'string:{params ...$x}{form_input field=name class=a required attrs=$x}' class='b' type='password' required=false data-on=false} ==> <input type="password" id="name" name="name" class="a b">
            {form_select 'count' attrs=['options' => [1 => 'One'], 'prompt' => '-', 'size' => 2]} ==> <select id="count" name="count" size="2"><option value="">-</option><option value="1" selected>One</option></select>
            {form_radios 'count' attrs=['items' => [1]]} ==> <label><input type="radio" id="count1" name="count" value="1" checked> 1</label>
            {form_input 'count' attrs=['type' => 'radio', 'value' => 1]} ==> <input type="radio" id="count1" name="count" value="1" checked>
            {form_input 'day' attrs=['type' => 'date']} ==> <input type="date" id="day" name="day" value="2030-01-02">
            {form_input 'tip'} ==> <input type="text" id="tip" name="tip" value="1,234.50">
            {form_input 'tip' type='number'} ==> <input type="number" id="tip" name="tip" value="1234.5">
            {form_input 'tip' type='range' value=2000 max=5000} ==> <input type="range" id="tip" name="tip" value="2000" max="5000">
            {form_input 'day' type='month' min=$order.day} ==> <input type="month" id="day" name="day" value="2030-01" min="2030-01">
            {form_label 'name'}N{/form_label}{form_input 'name' type='file' id='n'} ==> <label for="n">N</label><input type="file" id="n" name="name">
            {form_input 'day'} ==> <input type="text" id="day" name="day" value="1/2/30">
            {form_input 'day' type='date'} ==> <input type="date" id="day" name="day" value="2030-01-02">
            {form_input 'toppings'} ==> <input type="text" id="toppings" name="toppings" value="OLIVES">
            {form_input 'addresses[0].city'} ==> <input type="text" id="addresses0.city" name="addresses[0].city" value="de">
            {form_input 'addresses[1].city'} ==> <input type="text" id="addresses1.city" name="addresses[1].city" value="">
            {form_label 'name' class='l'}<b>Name</b>{/form_label} ==> <label for="name" class="l"><b>Name</b></label>
            {form_checkbox 'gift'} ==> <input type="checkbox" id="gift" name="gift" value="true" checked><input type="hidden" name="_gift" value="on">
            {form_input 'gift' type='checkbox' disabled=true} ==> <input type="checkbox" id="gift" name="gift" value="true" checked disabled>
            {form_checkbox 'toppings' 'OLIVES'} ==> <input type="checkbox" id="toppings1" name="toppings" value="OLIVES" checked><input type="hidden" name="_toppings" value="on">
            {form_radio 'count' 1}{form_radio 'count' 2} ==> <input type="radio" id="count1" name="count" value="1" checked><input type="radio" id="count2" name="count" value="2">
            {form_radio 'gift' false} ==> <input type="radio" id="gift1" name="gift" value="false">
            {form_radios 'count' options=[1 => '<1>']} ==> <label><input type="radio" id="count1" name="count" value="1" checked> &lt;1&gt;</label>
            {form_checkboxes 'toppings'} ==> <label><input type="checkbox" id="toppings1" name="toppings" value="OLIVES" checked> OLIVES</label><label><input type="checkbox" id="toppings2" name="toppings" value="ONIONS"> ONIONS</label><input type="hidden" name="_toppings" value="on">
            {form_select 'favourite' prompt='Choose'} ==> <select id="favourite" name="favourite"><option value="">Choose</option><option value="OLIVES">OLIVES</option><option value="ONIONS" selected>ONIONS</option></select>
            {form_select 'toppings' items=['OLIVES']} ==> <select id="toppings" name="toppings" multiple><option value="OLIVES" selected>OLIVES</option></select><input type="hidden" name="_toppings" value="on">
            {form_select 'addresses[0].city' id='c' items=$countries item_value='code' item_label='name'} ==> <select id="c" name="addresses[0].city"><option value="at">A&amp;T</option><option value="de" selected>DE</option></select>
            {form_select 'count' options=['Few' => [1 => 'One'], 9 => 'Nine']} ==> <select id="count" name="count"><optgroup label="Few"><option value="1" selected>One</option></optgroup><option value="9">Nine</option></select>
            {$f = form_field('toppings')}{$f.id} {$f.value} {in_array('OLIVES', $f.values)} {$f.errors|count} ==> toppings OLIVES 1 0
            [{form_errors '*'}] ==> []
            """)
    void printsTheControlOfAField(String fields, String html) throws Exception {
        assertThat(render(bound(fields), model())).isEqualTo(html);
    }

    @Test
    void aLabelNamesTheFirstControlOfAGroup() throws Exception {
        String fields = "{form_label 'favourite'}F{/form_label}{form_radios 'favourite'}"
                + "{form_checkboxes 'toppings'}{form_label 'toppings'}T{/form_label}";

        assertThat(render(bound(fields), model()))
                .containsSubsequence(
                        "for=\"favourite1\"", "id=\"favourite1\"", "id=\"toppings1\"", "for=\"toppings1\"");
    }

    @Test
    void aLabelForEachButtonNamesItsOwn() throws Exception {
        String fields = "{for $i = 1 to 2}{form_radio 'count' $i}{form_label 'count'}{$i}{/form_label}{/for}";

        assertThat(render(bound(fields), model())).contains("for=\"count1\">1<", "for=\"count2\">2<");
    }

    @Test
    void formattersNeverSeeALocaleThatAVisitorMadeUp() throws Exception {
        List<Locale> seen = new ArrayList<>();
        DataBinder binder = new DataBinder(model().get("order"), "order");
        binder.registerCustomEditor(null, "count", new PropertyEditorSupport() {
            @Override
            public String getAsText() {
                seen.add(LocaleContextHolder.getLocale());
                return "thirty-six";
            }
        });
        var request = get("/shop/page").locale(Locale.forLanguageTag("de-DE-v110001"));

        assertThat(render(
                        request,
                        bound("{form_input 'count'}"),
                        binder.getBindingResult().getModel()))
                .contains("thirty-six");
        assertThat(seen).containsOnly(Locale.GERMANY);
    }

    @Test
    void aNumberThatSpringWouldMisreadGetsATextInput() throws Exception {
        String fields = bound("{form_input 'tip' type='number'}{form_input 'count' type='number'}");
        String html = "<input type=\"text\" id=\"tip\" name=\"tip\" value=\"1.234,50\" inputmode=\"decimal\">"
                + "<input type=\"number\" id=\"count\" name=\"count\" value=\"1\">";

        assertThat(render(get("/shop/page").locale(Locale.GERMANY), fields, model()))
                .isEqualTo(html);
        assertThat(render(post("/shop/order?tip=1.234,50").locale(Locale.GERMANY), fields, Map.of()))
                .isEqualTo(html);
    }

    @Test
    void keepsATextareasMarkupAndFirstNewlineAsText() throws Exception {
        Map<String, Object> model = Map.of("note", Map.of("text", "\n</textarea>"));

        assertThat(render("{form_object 'note'}{form_textarea 'text' rows=3}{/form_object}", model))
                .isEqualTo("<textarea id=\"text\" name=\"text\" rows=\"3\">\n\n&lt;/textarea&gt;</textarea>");
    }

    @Test
    void showsARejectedValueAsItWasTyped() throws Exception {
        assertThat(submit("{form_input 'count' class='c'}{form_errors 'count'}", "count=<ten>"))
                .isEqualTo("<input type=\"text\" id=\"count\" name=\"count\" value=\"&lt;ten&gt;\" class=\"c bad\""
                        + " aria-invalid=\"true\"><span id=\"count-errors\">Not a valid value</span>");
    }

    @Test
    void keepsTheValidChoicesOfARejectedList() throws Exception {
        assertThat(submit("{form_select 'toppings'}", "toppings=ONIONS&toppings=HAM"))
                .contains("<option value=\"OLIVES\">", "<option value=\"ONIONS\" selected>");
    }

    @Test
    void theMarkerResetsAnUntickedCheckbox() throws Exception {
        assertThat(submit("{form_checkbox 'gift'}", "_gift=on")).doesNotContain("checked");
    }

    @Test
    void tellsGlobalErrorsFromFieldErrors() throws Exception {
        assertThat(submit("{form_errors element='p'}{form_errors '*' element='ul'}", "name=nobody&count=x"))
                .isEqualTo("<p>Who is &lt;nobody&gt;?</p>"
                        + "<ul><li>Not a valid value</li><li>Who is &lt;nobody&gt;?</li></ul>");
    }

    @Test
    void listsErrorsForATemplatesOwnMarkup() throws Exception {
        String fields = "{foreach form_errors('name') as $e}[{$e}]{/foreach}{if !form_errors('count')}ok{/if}";

        assertThat(submit(fields, "name=far too long")).isEqualTo("[Too &lt;long&gt;]ok");
    }

    @Test
    void showsTheInputOfARecordThatCouldNotBeMade() throws Exception {
        String template = "{form 'guest'}{form_input 'name'}{form_input 'age'}{form_checkbox 'vegan'}{/form}";

        assertThat(render(post("/shop/guest?name=A&age=old&vegan=true"), template, Map.of()))
                .contains("name=\"name\" value=\"A\">", "value=\"old\" aria-invalid", "value=\"true\" checked");
    }

    @Test
    void bindsAnInnerObjectAndThenTheOuterAgain() throws Exception {
        String fields = "{$first = $order.addresses[0]}{form_object 'first'}{form_input 'city'}{/form_object}"
                + "{form_input 'count'}";

        assertThat(render(bound(fields), model())).contains("name=\"city\" value=\"de\"", "name=\"count\" value=\"1\"");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            {form_input 'name'} ==> {form_input} needs a bound object
            {form 'ordre'}{/form} ==> there is no variable 'ordre' to bind the form to. Did you mean 'order'?
            {form method='send'}{/form} ==> a form's method is one of get, post
            {form 'order'}{form_input 'nmae'}{/form} ==> Order has no property 'nmae'. Did you mean 'name'?
            {form 'order'}{form_input 'a..b'}{/form} ==> no property 'a'
            {form 'order'}{form_input 'name['}{/form} ==> 'name[' is not a property path
            {form 'order'}{form_input 'class.name'}{/form} ==> lass
            {form 'order'}{form_input 'name' attrs=['a><b' => 1]}{/form} ==> 'a><b' is not a valid name for an HTML attribute
            {form 'order'}{form_input 'name' type='radio'}{/form} ==> a radio button needs a value
            {form 'order'}{form_select 'name'}{/form} ==> 'name' is not an enum, so it needs 'options' or 'items'
            {form 'order'}{form_select 'name' options=[] items=[]}{/form} ==> either 'options' or 'items'
            """)
    void explainsAMistake(String template, String reason) throws Exception {
        assertThatFailureOf(template, model()).contains(reason);
    }

    @Test
    void errorsAreNotLookedUpInEveryLocaleThatVisitorsMakeUp() throws Exception {
        Order order = new Order();
        BindingResult result = new BeanPropertyBindingResult(order, "order");
        result.reject("locale", new Object[] {1}, null);
        Map<String, Object> model = Map.of("order", order, BindingResult.MODEL_KEY_PREFIX + "order", result);
        String shown = "";
        for (int i = 0; i < 33; i++) {
            var request = get("/shop/page").locale(Locale.forLanguageTag("de-DE-v" + (20_000 + i)));
            shown = render(request, "{form_object 'order'}{form_errors()|join}{/form_object}", model);
        }

        assertThat(shown).isEqualTo("de-DE");
    }
}
