package io.github.smarty4j.benchmarks.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A generated application of any number of pages. Each extends one layout, includes one part, has text and conditions
 * of its own, and reads the same properties from two record classes, a bean and a map.
 */
public final class Application {
    private static final int ITEMS = 12;

    private static final String LAYOUT = """
            <!DOCTYPE html>
            <html lang="en">
            <head><meta charset="utf-8"><title>%s</title></head>
            <body>%s</body>
            </html>
            """;

    private static final String SMARTY_PAGE = """
            {extends file="layout.tpl"}
            {block name=title}Page %1$d{/block}
            {block name=body}
            <h1 id="page-%1$d">{$heading}</h1>
            {include file="featured.tpl" item=$items[%2$d]}
            <table class="list-%1$d">
            {foreach $items as $item}
            <tr><td>{$item@iteration}</td><td><a href="/p%1$d/{$item.id}">{$item.name}</a></td>
            {if $item.stock > %2$d}<td>{$item.stock} in stock</td>{else}<td class="low">Ask us</td>{/if}
            <td>{$item.maker|upper}</td></tr>
            {/foreach}
            </table>
            {/block}
            """;

    private static final String PEBBLE_PAGE = """
            {%% extends "layout.peb" %%}
            {%% block title %%}Page %1$d{%% endblock %%}
            {%% block body %%}<h1 id="page-%1$d">{{ heading }}</h1>
            {%% include "featured.peb" with {"item": items[%2$d]} %%}<table class="list-%1$d">
            {%% for item in items %%}<tr><td>{{ loop.index + 1 }}</td><td><a href="/p%1$d/{{ item.id }}">{{ item.name }}</a></td>
            {%% if item.stock > %2$d %%}<td>{{ item.stock }} in stock</td>{%% else %%}<td class="low">Ask us</td>{%% endif %%}
            <td>{{ item.maker | upper }}</td></tr>
            {%% endfor %%}</table>
            {%% endblock %%}
            """;

    private Application() {}

    public record Book(int id, String name, int stock, String maker) {}

    public record Film(String maker, String name, long id, long stock) {}

    /** A bean, read through its getters. */
    public static final class Tool {
        private final Book data;

        Tool(Book data) {
            this.data = data;
        }

        public int getId() {
            return data.id();
        }

        public String getName() {
            return data.name();
        }

        public int getStock() {
            return data.stock();
        }

        public String getMaker() {
            return data.maker();
        }
    }

    /** The name of a page, without its suffix. */
    public static String name(int page) {
        return "page" + page;
    }

    public static void writeForSmarty(Path directory, int pages) throws IOException {
        Files.writeString(
                directory.resolve("layout.tpl"),
                LAYOUT.formatted("{block name=title}{/block}", "{block name=body}{/block}"));
        Files.writeString(directory.resolve("featured.tpl"), "<aside>{$item.name} by {$item.maker}</aside>\n");
        for (int page = 0; page < pages; page++) {
            Files.writeString(directory.resolve(name(page) + ".tpl"), SMARTY_PAGE.formatted(page, page % ITEMS));
        }
    }

    public static void writeForPebble(Path directory, int pages) throws IOException {
        Files.writeString(
                directory.resolve("layout.peb"),
                LAYOUT.formatted("{% block title %}{% endblock %}", "{% block body %}{% endblock %}"));
        Files.writeString(directory.resolve("featured.peb"), "<aside>{{ item.name }} by {{ item.maker }}</aside>\n");
        for (int page = 0; page < pages; page++) {
            Files.writeString(directory.resolve(name(page) + ".peb"), PEBBLE_PAGE.formatted(page, page % ITEMS));
        }
    }

    public static Map<String, Object> variables() {
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < ITEMS; i++) {
            Book item = item(i);
            items.add(
                    switch (i % 4) {
                        case 0 -> item;
                        case 1 -> new Film(item.maker(), item.name(), item.id(), item.stock());
                        case 2 -> new Tool(item);
                        default ->
                            new HashMap<>(Map.of(
                                    "id",
                                    item.id(),
                                    "name",
                                    item.name(),
                                    "stock",
                                    item.stock(),
                                    "maker",
                                    item.maker()));
                    });
        }
        return new HashMap<>(Map.of("heading", "Odds & ends", "items", items));
    }

    /** What a page prints, but for white space. */
    public static String expected(int page) {
        Book featured = item(page % ITEMS);
        StringBuilder body = new StringBuilder("<h1 id=\"page-%d\">Odds &amp; ends</h1>".formatted(page));
        body.append(
                "<aside>%s by %s</aside><table class=\"list-%d\">".formatted(featured.name(), featured.maker(), page));
        for (int i = 0; i < ITEMS; i++) {
            Book item = item(i);
            body.append("<tr><td>%d</td><td><a href=\"/p%d/%d\">%s</a></td>"
                    .formatted(i + 1, page, item.id(), item.name()));
            body.append(
                    item.stock() > page % ITEMS
                            ? "<td>" + item.stock() + " in stock</td>"
                            : "<td class=\"low\">Ask us</td>");
            body.append("<td>%s</td></tr>".formatted(item.maker().toUpperCase(Locale.ROOT)));
        }
        return LAYOUT.formatted("Page " + page, body + "</table>");
    }

    private static Book item(int index) {
        return new Book(1000 + index, "Article number " + index, index * 7 % 20, "Workshop " + (char) ('a' + index));
    }
}
