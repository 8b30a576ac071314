package io.github.smarty4j.spring.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=1&a=2                          | {a=2}
            a[]=1&a[]=2                      | {a={0=1, 1=2}}
            a[b][c]=1&a[b][]=2               | {a={b={c=1, 0=2}}}
            a=1&a[b]=2                       | {a={b=2}}
            a[b=1&[c]=2                      | {a[b=1, [c]=2}
            a[9223372036854775807]=1&a[]=2   | {a={9223372036854775807=1}}
            """)
    void arrangesBracketedNamesAsArrays(String query, String expected) {
        Parameters parameters = new Parameters();
        for (String pair : query.split("&")) {
            parameters.add(pair.split("=")[0], pair.split("=")[1]);
        }

        assertThat(parameters.values()).hasToString(expected);
    }

    @Test
    void dropsANameThatNestsTooDeeply() {
        Parameters parameters = new Parameters();
        parameters.add("kept" + "[]".repeat(64), "1");
        parameters.add("dropped" + "[]".repeat(65), "1");

        assertThat(parameters.values()).containsOnlyKeys("kept");
    }
}
