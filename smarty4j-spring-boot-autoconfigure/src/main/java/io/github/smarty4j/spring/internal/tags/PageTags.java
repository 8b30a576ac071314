package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Body;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.HtmlWriter;
import io.github.smarty4j.plugin.OtherAttributes;
import io.github.smarty4j.plugin.SmartyBlock;
import io.github.smarty4j.plugin.SmartyFunction;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.value.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;

/** Links that page and sort a Spring Data {@link Page} or {@link Slice}. They keep the request's other parameters. */
public final class PageTags {
    private final PageParameters parameters;

    public PageTags(Environment environment) {
        parameters = PageParameters.of(environment);
    }

    /** Prints links to the pages near this one and to both ends, or nothing if there is only one page. */
    @SmartyFunction(value = "page_links", cacheable = false)
    public void links(
            Slice<?> page,
            @Default("2") int around,
            @Nullable String qualifier,
            @Default("Previous") Markup previous,
            @Default("Next") Markup next,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            HtmlWriter out,
            Context context) {
        if (!page.hasPrevious() && !page.hasNext()) {
            return;
        }
        LongFunction<String> url = urls(qualifier, context);
        Element nav = new Element("nav", context).setAll(attributes);
        nav.open(out);
        String gap = "";
        if (page.hasPrevious()) {
            link(url.apply(before(page)), context).set("rel", "prev").around(previous, out);
            gap = " ";
        }
        for (Long index : shown(page, around, context)) {
            out.markup(gap);
            gap = " ";
            if (index == null) {
                out.markup("<span>…</span>");
            } else {
                link(url.apply(index), context)
                        .set("aria-current", index == page.getNumber() ? "page" : null)
                        .around(index + 1, out);
            }
        }
        if (page.hasNext()) {
            link(url.apply(page.getNumber() + 1L), context).set("rel", "next").around(next, out.markup(gap));
        }
        nav.close(out);
    }

    /** The same links as data: the previous, the next, and a list of pages in which null is a gap. */
    @SmartyModifier(value = "page_links", cacheable = false)
    public Map<String, @Nullable Object> describeLinks(
            Slice<?> page, @Default("2") int around, @Nullable String qualifier, Context context) {
        LongFunction<String> url = urls(qualifier, context);
        List<@Nullable Object> pages = new ArrayList<>();
        for (Long index : shown(page, around, context)) {
            pages.add(
                    index == null
                            ? null
                            : Map.of(
                                    "number",
                                    index + 1,
                                    "url",
                                    url.apply(index),
                                    "current",
                                    index == page.getNumber()));
        }
        Map<String, @Nullable Object> links = new HashMap<>();
        links.put("previous", page.hasPrevious() ? url.apply(before(page)) : null);
        links.put("next", page.hasNext() ? url.apply(page.getNumber() + 1L) : null);
        links.put("pages", pages);
        return links;
    }

    /** Prints a link that sorts by a property, or the other way if the page is sorted by it already. */
    @SmartyBlock(value = "sort_link", cacheable = false)
    public void sortLink(
            Slice<?> page,
            String property,
            @Nullable String qualifier,
            @OtherAttributes Map<String, @Nullable Object> attributes,
            Body body,
            HtmlWriter out,
            Context context) {
        Map<String, @Nullable String> sort = describeSort(page, property, qualifier, context);
        Element link = link(sort.get("url"), context)
                .set("data-sort", sort.get("direction"))
                .setAll(attributes);
        link.close(link.open(out).body(body));
    }

    /** The same link as data: its {@code url}, and the present {@code direction} in the words of {@code aria-sort}. */
    @SmartyModifier(value = "sort_link", cacheable = false)
    public Map<String, @Nullable String> describeSort(
            Slice<?> page, String property, @Nullable String qualifier, Context context) {
        // Later orders only break ties, so the visitor does not see the page as sorted by them.
        Sort.Order order = page.getSort().stream()
                .findFirst()
                .filter(first -> first.getProperty().equals(property))
                .orElse(null);
        Map<String, @Nullable Object> changes = new HashMap<>();
        changes.put(
                parameters.sortName(qualifier), property + (order != null && order.isAscending() ? ",desc" : ",asc"));
        changes.put(parameters.pageName(qualifier), null);
        Map<String, @Nullable String> link = new HashMap<>();
        link.put(
                "url",
                CurrentUrl.of(Views.require("sort_link", context).request()).with(changes, context));
        link.put("direction", order == null ? null : order.isAscending() ? "ascending" : "descending");
        return link;
    }

    private LongFunction<String> urls(@Nullable String qualifier, Context context) {
        CurrentUrl current = CurrentUrl.of(Views.require("page_links", context).request());
        return index -> current.with(Map.of(parameters.pageName(qualifier), index + parameters.firstPage()), context);
    }

    /** A visitor may ask for a page beyond the end, and is then led back to the last. */
    private static long before(Slice<?> page) {
        return Math.min(page.getNumber() - 1L, last(page));
    }

    /** A slice knows only whether one more follows. */
    private static long last(Slice<?> page) {
        return page instanceof Page<?> counted
                ? Math.max(0, counted.getTotalPages() - 1)
                : page.getNumber() + (page.hasNext() ? 1L : 0L);
    }

    /** Returns the indexes of the pages to link to, with null for a gap. A gap of one page is that page. */
    private static List<@Nullable Long> shown(Slice<?> page, int around, Context context) {
        if (around < 0) {
            throw new SmartyException("'around' is a number of pages, so it cannot be " + around);
        }
        long last = last(page);
        long centre = Math.min(page.getNumber(), last);
        TreeSet<Long> indexes = new TreeSet<>(List.of(0L, last));
        for (long index = Math.max(0, centre - around); index <= Math.min(last, centre + around); index++) {
            context.reserve(64);
            indexes.add(index);
        }
        List<@Nullable Long> shown = new ArrayList<>();
        long expected = 0;
        for (long index : indexes) {
            if (index > expected) {
                shown.add(index == expected + 1 ? Long.valueOf(expected) : null);
            }
            shown.add(index);
            expected = index + 1;
        }
        return shown;
    }

    private static Element link(@Nullable String url, Context context) {
        return new Element("a", context).set("href", url);
    }
}
