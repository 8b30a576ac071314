package io.github.smarty4j.libraries;

import static io.github.smarty4j.libraries.Rendered.page;
import static io.github.smarty4j.libraries.Rendered.sandboxed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.util.Lazy;
import org.springframework.data.util.Streamable;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.util.function.ThrowingSupplier;

class SpringDataTest {
    private static final List<String> ROWS = List.of("a", "b");
    private static final PageRequest SECOND = PageRequest.of(1, 2, Sort.by("name"));

    @Test
    void aPageHasItsPropertiesAndItsRows() {
        String template = "{$v.totalPages} {$v.number} {$v.sort} {foreach $v.content as $r}{$r}{/foreach}"
                + " {foreach $v as $r}{$r}{/foreach} {$v|count} {$v.pageable.pageSize} {$v.0}";

        page(template, new PageImpl<>(ROWS, SECOND, 7)).isEqualTo("4 1 name: ASC ab ab 2 2 a");
        sandboxed(template, new PageImpl<>(ROWS, SECOND, 7)).isEqualTo("4 1 name: ASC ab ab 2 2 a");
        page("{if $v}rows{else}none{/if} {$v.empty}", new PageImpl<>(List.of())).isEqualTo("none 1");
    }

    @Test
    void soHaveItsKin() {
        page("{$v->hasNext()} {$v.content|join}", new SliceImpl<>(ROWS, SECOND, true))
                .isEqualTo("1 ab");
        page("{$v.sorted} {$v} {foreach $v as $o}{$o.property}{/foreach}", Sort.by("name"))
                .isEqualTo("1 name: ASC name");
        page("{$v.last} {$v.content|join}", Window.from(ROWS, ScrollPosition::offset))
                .isEqualTo("1 ab");
    }

    @Test
    void aStreamableCanBeReadTwiceEvenIfItIsALambda() {
        for (Streamable<String> rows :
                List.of(Streamable.of(ROWS), Streamable.of(ROWS).map(String::trim))) {
            page("{$v|join}{$v|join}{$v->toList()|count}", rows).isEqualTo("abab2");
        }
    }

    @Test
    void springsSuppliersStayLazy() {
        AtomicInteger calls = new AtomicInteger();
        Supplier<String> source = () -> "x" + calls.incrementAndGet();
        List<Supplier<String>> suppliers = List.of(
                Lazy.of(source),
                SingletonSupplier.of(source),
                ThrowingSupplier.of(source::get, IllegalStateException::new));

        suppliers.forEach(supplier -> page("{if false}{$v}{/if}", supplier).isEmpty());
        assertThat(calls).hasValue(0);
        suppliers.forEach(supplier -> {
            String expected = "x" + (calls.get() + 1);
            page("{$v}{$v}", supplier).isEqualTo(expected + expected);
        });
        page("{$v.totalPages}", Lazy.of(() -> new PageImpl<>(ROWS, SECOND, 7))).isEqualTo("4");
    }
}
