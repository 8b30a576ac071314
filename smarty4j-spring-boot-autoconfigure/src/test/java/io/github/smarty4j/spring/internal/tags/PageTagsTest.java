package io.github.smarty4j.spring.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Sort;
import org.springframework.mock.env.MockEnvironment;

class PageTagsTest extends TagTest {
    private static final String NUMBERS = "{$l = page_links($orders)}{foreach $l.pages as $p}"
            + "{if !$p}~{elseif $p.current}[{$p.number}]{else}{$p.number}{/if} {/foreach}";

    private static Slice<?> page(int index, int pages, Sort sort) {
        return new PageImpl<>(
                index < pages ? List.of(Map.of("total", 7)) : List.of(), PageRequest.of(index, 1, sort), pages);
    }

    private String render(String query, String template, Slice<?> orders) throws Exception {
        return render(get(URI.create("/shop/page?" + query)), template, Map.of("orders", orders));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, [1]",
        "0, 3, [1] 2 3",
        "0, 20, [1] 2 3 ~ 20",
        "4, 20, 1 2 3 4 [5] 6 7 ~ 20",
        "9, 20, 1 ~ 8 9 [10] 11 12 ~ 20",
        "19, 20, 1 ~ 18 19 [20]",
        "2000000000, 20, 1 ~ 18 19 20"
    })
    void listsThePagesNearThisOneAndBothEnds(int index, int pages, String numbers) throws Exception {
        assertThat(render("", NUMBERS, page(index, pages, Sort.unsorted())).strip())
                .isEqualTo(numbers);
    }

    @Test
    void printsLinksThatKeepTheOtherParameters() throws Exception {
        assertThat(render("t=a&page=1&t=b", "{page_links $orders next='>' class='c'}", page(1, 3, Sort.unsorted())))
                .isEqualTo(("<nav class='c'><a href='@0#' rel='prev'>Previous</a> <a href='@0#'>1</a>"
                                + " <a href='@1#' aria-current='page'>2</a> <a href='@2#'>3</a>"
                                + " <a href='@2#' rel='next'>&gt;</a></nav>")
                        .replace('\'', '"')
                        .replace("@", "/shop/page?t=a&amp;page=")
                        .replace("#", "&amp;t=b"));
    }

    @Test
    void printsNothingForOnePage() throws Exception {
        assertThat(render("", "{page_links $orders}", page(0, 1, Sort.unsorted())))
                .isEmpty();
    }

    @Test
    void leadsBackFromBeyondTheEnd() throws Exception {
        assertThat(render("page=50", "{$l = page_links($orders)}{$l.previous}", page(50, 3, Sort.unsorted())))
                .isEqualTo("/shop/page?page=2");
    }

    @Test
    void aSliceLeadsOnePageOn() throws Exception {
        assertThat(render("", NUMBERS, new SliceImpl<>(List.of(1), PageRequest.of(1, 1), true)))
                .isEqualTo("1 [2] 3 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            total | ASC  | <a href="/shop/page?sort=total%2Cdesc&amp;q=a" data-sort="ascending">T</a>
            total | DESC | <a href="/shop/page?sort=total%2Casc&amp;q=a" data-sort="descending">T</a>
            day   | ASC  | <a href="/shop/page?sort=total%2Casc&amp;q=a">T</a>
            """)
    void aSortLinkTurnsTheOrderAndReturnsToTheFirstPage(String by, Sort.Direction direction, String html)
            throws Exception {
        Slice<?> orders = page(1, 3, Sort.by(direction, by, "id"));

        assertThat(render("page=1&sort=x&sort=id&q=a", "{sort_link $orders 'total'}T{/sort_link}", orders))
                .isEqualTo(html);
    }

    @Test
    void aQualifierKeepsTwoTablesApart() throws Exception {
        String template = "{$l = page_links($orders, 2, 'o')}{$s = sort_link($orders, 'id', 'o')}{$l.next} {$s.url}";

        assertThat(render("page=4", template, page(0, 3, Sort.unsorted())))
                .isEqualTo("/shop/page?page=4&amp;o_page=1 /shop/page?page=4&amp;o_sort=id%2Casc");
    }

    @Test
    void followsBootsNamesForTheParameters() {
        PageParameters parameters = PageParameters.of(new MockEnvironment()
                .withProperty("spring.data.web.pageable.prefix", "x.")
                .withProperty("spring.data.web.pageable.pageParameter", "p")
                .withProperty("spring.data.web.pageable.qualifier-delimiter", "-")
                .withProperty("spring.data.web.pageable.one-indexed-parameters", "true")
                .withProperty("spring.data.web.sort.sort-parameter", "by"));

        assertThat(List.of(parameters.pageName("o"), parameters.sortName("o"), parameters.firstPage()))
                .isEqualTo(List.of("x.o-p", "o_by", 1));
    }

    @ParameterizedTest
    @CsvSource({"table.tpl, <td>7</td>", "own-pager.tpl, <li class=\"active\">2</li>"})
    void theManualsExamplesWork(String name, String html) throws Exception {
        String source = new ClassPathResource("tags/manual/" + name).getContentAsString(StandardCharsets.UTF_8);

        assertThat(render("", source, page(1, 9, Sort.unsorted()))).contains(html, "href=\"/shop/page?page=8\"");
    }
}
