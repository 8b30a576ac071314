package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a recording has begun may have to run again, and a stream or an iterator still gives it every item. */
class StreamsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{foreach $items as $i}{$i|cat:$n}{/foreach}",
                "{capture c}{foreach $items as $i}{$i|cat:$n}{/foreach}{/capture}{$smarty.capture.c}",
                "{$all = $items|join:'!'}{$all}{${$n} = 1}!",
                "{cache}{foreach $items as $i}{$i}{${$n} = 1}!{/foreach}{/cache}"
            })
    void noItemIsLost(String page, @TempDir Path root) throws IOException {
        Smarty smarty = new CachedSite(root).write("page.tpl", page).builder().build();
        Supplier<Stream<String>> lazy = () -> Stream.of("a", "b");
        try (CacheLog log = new CacheLog()) {
            for (Object items : List.of(lazy.get(), lazy, List.of("a", "b").iterator())) {
                smarty.clearAllCache();
                Template visit = smarty.createTemplate("page.tpl").assign("items", items);
                assertThat(visit.assignNocache("n", "!").fetch()).isEqualTo("a!b!");
            }
            assertThat(log.lines).hasSize(page.contains("${") ? 1 : 0);
        }
    }

    public static final class Cursor implements Iterator<String>, Iterable<String> {
        private final Iterator<String> rest = List.of("a", "b").iterator();

        @Override
        public boolean hasNext() {
            return rest.hasNext();
        }

        @Override
        public String next() {
            return rest.next();
        }

        @Override
        public Iterator<String> iterator() {
            return this;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{capture c}{foreach $data.items as $i}{$i|cat:$n}{/foreach}{/capture}{$smarty.capture.c}",
                "{foreach $data.items as $i}{$i}{${$n} = 1}!{/foreach}",
                "{cache}{foreach $data.items as $i}{$i}{${$n} = 1}!{/foreach}{/cache}",
                "{include 'rows.tpl' cache_id=1 rows=$data.items}",
                "{cache}{/cache}{include 'rows.tpl' cache_id=1 rows=$items}"
            })
    void noItemIsLostWhereverTheSourceIsFound(String page, @TempDir Path root) throws IOException {
        Smarty smarty = new CachedSite(root)
                .write("page.tpl", page, "rows.tpl", "{foreach $rows as $i}{$i}{${$n} = 1}!{/foreach}")
                .builder()
                .build();
        try (CacheLog log = new CacheLog()) {
            for (Object items :
                    List.of(Stream.of("a", "b"), new Cursor(), new Scanner("a b"), new StringTokenizer("a b"))) {
                smarty.clearAllCache();
                Template visit =
                        smarty.createTemplate("page.tpl").assign("items", items).assign("data", Map.of("items", items));
                assertThat(visit.assignNocache("n", "!").fetch()).isEqualTo("a!b!");
            }
            assertThat(log.lines).hasSize(page.contains("capture") ? 0 : 1);
        }
    }
}
