package io.github.smarty4j.spring.internal.caching;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The templates of the caching manual, rendered without the cache, and from it for a second visitor. */
class CachingManualTest {
    private final Smarty smarty = Smarty.builder().build();

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            {foreach ['a', 'b'] as $item}{nocache}[{$item}]{/nocache}{/foreach} ==> [a][b] ==> [][]
            {foreach ['a', 'b'] as $item}{make_nocache $item}{nocache}[{$item}]{/nocache}{/foreach} ==> [a][b] ==> [a][b]
            {counter}{counter nocache}{counter} ==> 123 ==> 112
            <h1>{$title}</h1> Hello, {$user} ==> <h1>Bob</h1> Hello, Bob ==> <h1>Ada</h1> Hello, Bob
            """)
    void printsWhatTheManualSays(String source, String uncached, String cached) {
        assertThat(render(source, false, "Bob")).isEqualTo(uncached);
        render(source, true, "Ada");

        assertThat(render(source, true, "Bob")).isEqualTo(cached);
    }

    private String render(String source, boolean caching, String visitor) {
        return smarty.createTemplate("string:" + source)
                .option("caching", caching)
                .assign("title", visitor)
                .assignNocache("user", visitor)
                .fetch();
    }
}
