package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.github.smarty4j.spring.forms.Filter;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

class UrlTagsTest extends TagTest {

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            {url '/'}                                              ==> /shop/
            {url '/products/{id}' id=3}                            ==> /shop/products/3
            {url '/products/{id}' id='a/b?c#d é'}                  ==> /shop/products/a%2Fb%3Fc%23d%20%C3%A9
            {url '/search' q='a&b=c+d' page=2}                     ==> /shop/search?q=a%26b%3Dc%2Bd&amp;page=2
            {url '/search' tag=['x', 'y'] gone=null on=false}      ==> /shop/search?tag=x&amp;tag=y&amp;on=false
            {url '/search?a=1#top' b=2}                            ==> /shop/search?a=1&amp;b=2#top
            {url '/a#{part}' part='x y'}                           ==> /shop/a#x%20y
            {url '/a' params=['path' => 1, 'b' => 2] b=3}          ==> /shop/a?path=1&amp;b=3
            {url '/a b/%20/"<é>'}                                  ==> /shop/a%20b/%20/%22%3C%C3%A9%3E
            {url 'relative' a=1}                                   ==> relative?a=1
            {url '~/other/app'}                                    ==> /other/app
            {url 'https://example.org/{x}' x='a b'}                ==> https://example.org/a%20b
            {url '//example.org/a'}                                ==> //example.org/a
            {url '~/{a}/{b}' a='' b='example.org'}                 ==> /example.org
            {url '{a}/{b}/example.org' a='' b=''}                  ==> /shop/example.org
            {url '{a}' a='javascript:alert(1)'}                    ==> javascript%3Aalert%281%29
            {url '/a' absolute=true}                               ==> http://localhost/shop/a
            {url '/a' b=1 c=2 assign=link}{$link|strlen}           ==> 15
            {'/products/{id}'|url:['id' => 3]}                     ==> /shop/products/3
            {mvc_url 'PC#product' 'a b/c'}                         ==> /shop/products/a%20b%2Fc
            {mvc_url 'PC#owner' 6}                                 ==> /shop/owners/6
            {mvc_url 'PC#owner' 6 [1, 2] 0.5}                      ==> /shop/owners/6?pets=1&amp;pets=2&amp;weight=0.5
            {mvc_url 'PC#product' 6}                               ==> /shop/products/6
            {url '/a?' f=['x' => 1, 'y' => [2, 3]]}                ==> /shop/a?f%5Bx%5D=1&amp;f%5By%5D=2&amp;f%5By%5D=3
            {url '/assets/missing.css'}                            ==> /shop/assets/missing.css
            """)
    void buildsAnEncodedUrl(String template, String url) throws Exception {
        assertThat(render(template)).isEqualTo(url);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            {url '/products/{id}' idd=3}         ==> no value for {id} in the URL '/products/{id}'. Did you mean 'idd'?
            {url '/products/{id}' id=[1]}        ==> an array cannot be one part of a URL
            {url '/products/{id}' id=$none}      ==> the value for {id} in the URL '/products/{id}' is null
            {url '/a' params='b=1'}              ==> 'params' must be an array or an object, not string
            {mvc_url 'PC#product' 1 2}           ==> too many arguments for 'PC#product': its method takes 1, not 2
            {url 'JavaScript:alert(1)'}          ==> a 'JavaScript:' URL is refused
            {url '{s}:alert(1)' s='javascript'}  ==> a 'javascript:' URL is refused
            {url 'a' absolute=true}              ==> an absolute URL needs a path that starts with '/'
            """)
    void refusesABadUrl(String template, String reason) throws Exception {
        assertThatFailureOf(template, Map.of()).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"$filters", "$smarty.get"})
    void takesParametersFromAnyMap(String map) throws Exception {
        String template = "{url '/s' params=MAP} {'/s'|url:MAP} {session_url '/s' params=MAP}"
                + " {form action='/s' params=MAP}{/form}";

        assertThat(render(get("/shop/page?q=a"), template.replace("MAP", map), Map.of("filters", Map.of("q", "a"))))
                .isEqualTo("/shop/s?q=a /shop/s?q=a /shop/s?q=a <form action=\"/shop/s?q=a\" method=\"post\"></form>");
    }

    @Test
    void takesParametersFromWhatAnObjectPublishes() throws Exception {
        Filter filter = new Filter("a", List.of(DayOfWeek.MONDAY), Optional.of(false), Optional.empty(), "s");

        assertThat(render("{url '/{q}' params=$f page=2} {current_url($f)}", Map.of("f", filter)))
                .isEqualTo(
                        "/shop/a?days=MONDAY&amp;open=false&amp;page=2 /shop/page?q=a&amp;days=MONDAY&amp;open=false");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            action='/s/{id}' method='get' params=['id' => 1, 't' => ['"', 2], 'n' => null] ==> <form action="/shop/s/1" method="get"><input type="hidden" name="t" value="&quot;"><input type="hidden" name="t" value="2">
            method='get' params=['t' => 1] ==> <form action="/shop/page?q=a" method="get"><input type="hidden" name="t" value="1">
            params=['t' => 1]              ==> <form action="/shop/page?q=a&amp;t=1" method="post">
            """)
    void aFormSendsItsParameters(String attributes, String html) throws Exception {
        assertThat(render(get("/shop/page?q=a"), "{form " + attributes + "}{/form}", Map.of()))
                .isEqualTo(html + "</form>");
    }

    @Test
    void formatsAnArgumentAsItsParameterAsks() throws Exception {
        assertThat(render("{mvc_url 'PC#owner' 6 null null $day}", Map.of("day", LocalDate.of(2030, 1, 2))))
                .isEqualTo("/shop/owners/6?day=02.01.2030");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            ``                        ==> {current_url}                  ==> /shop/page
            ``                        ==> {current_url page=2}           ==> /shop/page?page=2
            tag=a&page=1&tag=b&page=7 ==> {current_url page=2}           ==> /shop/page?tag=a&page=2&tag=b
            q=a+b%26c&flag            ==> {current_url tag=['x', 'y z']} ==> /shop/page?q=a+b%26c&flag&tag=x&tag=y%20z
            page=1                    ==> {current_url page=null}        ==> /shop/page
            p%61ge=1&tag%5B%5D=a      ==> {current_url page=2 tag=null}  ==> /shop/page?page=2
            a%zz="'<>                 ==> {current_url(['b' => 1])}      ==> /shop/page?a%zz=%22%27%3C%3E&b=1
            """)
    void changesTheParametersOfThisUrl(String query, String template, String url) throws Exception {
        var request = get("/shop/page").with(raw -> {
            raw.setQueryString(query);
            return raw;
        });

        assertThat(render(request, template, Map.of())).isEqualTo(url.replace("&", "&amp;"));
    }

    @Test
    void namesAnAssetByItsHash() throws Exception {
        assertThat(render("{url '/assets/site.css#x'}")).matches("/shop/assets/site-[0-9a-f]{32}\\.css#x");
    }

    @Test
    void onlySessionUrlsAndFormsCarryTheSessionId() throws Exception {
        mvc = MockMvcBuilders.webAppContextSetup(application)
                .addFilter((request, response, chain) ->
                        chain.doFilter(request, new HttpServletResponseWrapper((HttpServletResponse) response) {
                            @Override
                            public String encodeURL(String url) {
                                return url + ";jsessionid=1";
                            }
                        }))
                .build();

        assertThat(render("{url '/a'} {session_url '/a'} {form action='/a'}{/form}"))
                .isEqualTo(
                        "/shop/a /shop/a;jsessionid=1 <form action=\"/shop/a;jsessionid=1\" method=\"post\"></form>");
    }
}
