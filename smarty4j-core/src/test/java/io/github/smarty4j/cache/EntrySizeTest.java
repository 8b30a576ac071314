package io.github.smarty4j.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holes in a loop share the values that they need, so an entry grows as its page does. */
class EntrySizeTest {
    @TempDir
    Path root;

    private final AtomicReference<byte[]> entry = new AtomicReference<>();

    record Product(int id, String name) {}

    record Shop(List<Product> products) {
        public List<Product> getFresh() {
            return new ArrayList<>(products);
        }
    }

    private Smarty engine(String page, String row) throws IOException {
        return new CachedSite(root)
                .write("page.tpl", page, "row.tpl", "<{$p.name} {$user} " + row + ">")
                .write("rows.tpl", "{foreach $list as $p}{include 'row.tpl' user=$u}{/foreach}")
                .builder(new StoredFormatTest.Holding(entry))
                .function("push", (params, context) -> {
                    @SuppressWarnings("unchecked")
                    List<Object> list = (List<Object>) params.get("to");
                    list.set(0, params.get("value"));
                    return "";
                })
                .build();
    }

    private static Template visit(Smarty smarty, int rows, String user) {
        List<Product> products = new ArrayList<>();
        for (int id = 0; id < rows; id++) {
            products.add(new Product(id, "product " + id));
        }
        return smarty.createTemplate("page.tpl")
                .assign(Map.of("products", products, "shop", new Shop(products), "ids", new ArrayList<>(products)))
                .assignNocache("u", user);
    }

    private int storedBytes(Smarty smarty, int rows) {
        entry.set(null);
        for (String user : List.of("ann", "bob")) {
            assertThat(visit(smarty, rows, user).fetch())
                    .isEqualTo(
                            visit(smarty, rows, user).option("caching", false).fetch());
            assertThat(visit(smarty, rows, user).isCached()).isTrue();
        }
        return entry.get().length;
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            an assigned list ==> {$list = $products}{foreach $list as $p}ROW{/foreach} ==> {$list|count}
            an include's parameter ==> {include 'rows.tpl' list=$products} ==> {$list[7].name}
            a function's parameter ==> {function f}{foreach $list as $p}ROW{/foreach}{/function}{f list=$products} ==> .
            a list in each row ==> {foreach $products as $p}{$x = ['all' => $products, 'p' => $p]}ROW{/foreach} ==> {$x.all[3].id}{$x.p.id}
            two lists by turns ==> {$b = $products|array_reverse}{foreach $products as $p}{$x = $products}ROW{$x = $b}ROW{/foreach} ==> {$x[0].id}
            a copy in each turn ==> {foreach $products as $p}{$x = $shop->getFresh()}ROW{/foreach} ==> {$x[1].id}
            a list that grows ==> {foreach $products as $p}{$x[] = $p}ROW{/foreach} ==> {$x|count}{$x[$p.id].name}
            a map that changes ==> {foreach $products as $p}{$x["k{$p.id}"] = 0}{$x.k0 = $p.id}ROW{/foreach} ==> {$x.k0}{$x|count}
            groups that grow ==> {foreach $products as $p}{$x[$p.id % 2][] = $p.name}ROW{/foreach} ==> {$x[0]|count}
            a string that grows ==> {foreach $products as $p}{$x = $x|cat:$p.name}{$y = $x}ROW{/foreach} ==> {$x|md5}{$y|strlen}
            a large capture ==> {capture c}{$products|json_encode}{/capture}{foreach $products as $p}ROW{/foreach} ==> {$smarty.capture.c|strlen}
            a hole in a capture ==> {$list = $products}{foreach $list as $p}{$x[] = $p}{capture c}ROW{/capture}{$smarty.capture.c}{/foreach} ==> {$x|count}
            a plugin changes the list ==> {$x = $ids}{foreach $products as $p}{push to=$x value=$p}ROW{/foreach} ==> {$x[0].name}
            a hole changes its copy ==> {$x = $products}{foreach $products as $p}ROW{/foreach} ==> {$x[0].id}{$x[0] = $p}
            make_nocache ==> {$x = $products}{foreach $products as $p}{make_nocache $x}{$x|count nocache}{/foreach} ==> .
            """)
    void twiceTheRowsTakeTwiceTheBytes(String name, String page, String row) throws IOException {
        Smarty smarty = engine(page.replace("ROW", "{include 'row.tpl' user=$u}"), row);
        int half = storedBytes(smarty, 400);
        assertThat(storedBytes(smarty, 800)).isLessThan(half * 22 / 10).isLessThan(800 * 1500);
    }

    @Test
    void whatIsStoredIsNotChargedToTheRender() throws IOException {
        Smarty smarty = engine("{include 'rows.tpl' list=$products}", "");
        assertThat(visit(smarty, 800, "ann").option("max_memory_bytes", 50_000).fetch())
                .endsWith("<product 799 ann >");
    }

    @Test
    void aPageTakesNoMoreStepsForBeingCached() throws IOException {
        Smarty smarty = engine("{foreach $products as $p}{if $p}{$x = 1}{/if}{/foreach}{$u}", "");
        assertThat(visit(smarty, 100, "ann").option("max_steps", 310).fetch()).isEqualTo("ann");
    }

    @Test
    void aRecordingThatIsGivenUpLeavesThePageAllItsSteps() throws IOException {
        Smarty smarty = engine("{foreach $products as $p}{if $p}{$x = 1}{/if}{/foreach}{${$u} = 1}{$ann}", "");
        try (CacheLog log = new CacheLog()) {
            assertThat(visit(smarty, 100, "ann").option("max_steps", 320).fetch())
                    .isEqualTo("1");
            assertThat(log.lines).hasSize(1);
        }
    }

    @Test
    void aPageWhoseHolesAreTooLargeIsRenderedWithoutTheCache() throws IOException {
        Smarty smarty = engine("{for $i = 1 to 400}{$x = $i|str_pad:100000}{$x|trim|cat:$u}{/for}", "");
        try (CacheLog log = new CacheLog()) {
            assertThat(visit(smarty, 0, "ann").fetch()).startsWith("1ann2ann").endsWith("400ann");
            assertThat(log.lines).singleElement().asString().contains("its holes and their values take more than");
        }
    }

    public static final class Fragile {
        public String getName() {
            return "fine";
        }

        public String getDetail() {
            throw new IllegalStateException("not loaded");
        }
    }

    @Test
    void aPropertyThatThePageDoesNotReadCannotFailIt() throws IOException {
        Smarty smarty = engine("{$x = $bean}{make_nocache $x}{$x.name nocache}", "");
        try (CacheLog log = new CacheLog()) {
            assertThat(smarty.fetch("page.tpl", Map.of("bean", new Fragile()))).isEqualTo("fine");
            assertThat(log.lines).singleElement().asString().contains("not loaded");
        }
    }
}
