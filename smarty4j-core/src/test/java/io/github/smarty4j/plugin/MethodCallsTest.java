package io.github.smarty4j.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.smarty4j.Smarty;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls that a Java programmer would write, where a template's values differ from Java's. */
class MethodCallsTest {
    private static final Smarty SMARTY = Smarty.builder().build();

    record User(Optional<String> nick, Optional<String> phone, Optional<List<Integer>> ranks) {
        public int sum(int... numbers) {
            return Arrays.stream(numbers).sum();
        }

        public int count(Object... things) {
            return things.length;
        }

        public String GetTitle() {
            return "Dr";
        }
    }

    private static final Map<String, Object> MODEL = Map.of(
            "user", new User(Optional.of("ada"), Optional.empty(), Optional.of(List.of(4, 5))),
            "none", Optional.empty(),
            "ints", List.of(3, 1),
            "longs", Set.of(3L),
            "mixed", List.of(1, 2L),
            "sorted", new TreeMap<>(Map.of(1, "one")),
            "days", Map.of(DayOfWeek.MONDAY, "work"));

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {$user->nick()->orElse('-')} {$user->phone()->orElse('-')} {$none->orElse('-')} ==> ada - -
            [{$user.nick->isPresent()}] [{$user.phone->isPresent()}] [{$user.phone->isEmpty()}] ==> [1] [] [1]
            {$user.nick->get()} {$user.ranks->get()|count} {$user.ranks->get(1)} ==> ada 2 5
            {$m = 'orElse'}{$none->$m('-')} ==> -
            {$ints->contains(1)} {$ints->indexOf(1)} [{$ints->contains(1.5)}{$ints->contains(4294967297)}] ==> 1 1 []
            {$longs->contains($ints[0])} {$mixed->indexOf(2)} ==> 1 1
            {$sorted->get(1)} {$sorted->getOrDefault(2, 'no')} {$m = 'containsKey'}{$sorted->$m(1)} ==> one no 1
            {$days->get('MONDAY')} [{$days->get('never')}] ==> work []
            {$user->sum([1, 2])} {$user->sum($ints)} {$user->sum([])} {$user->count([1, 2])} ==> 3 4 0 1
            {$user.title} {$user->Title} ==> Dr Dr
            """)
    void callsWhatWasMeant(String template, String expected) {
        assertThat(SMARTY.fetch("string:" + template, MODEL)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            {$user.phone->get()} ==> on null
            {$user->orElse()} ==> has no method 'orElse'
            {$user->sum([1], 2)} ==> must be a whole number
            """)
    void refusesWhatHasNoMeaning(String template, String reason) {
        assertThatThrownBy(() -> SMARTY.fetch("string:" + template, MODEL)).hasMessageContaining(reason);
    }
}
