package io.github.smarty4j.spring.tutorial;

import io.github.smarty4j.plugin.Default;
import io.github.smarty4j.plugin.SmartyModifier;
import io.github.smarty4j.spring.SmartyExtension;
import java.util.Arrays;
import java.util.stream.Collectors;

@SmartyExtension
class GuestbookPlugins {
    @SmartyModifier
    String initials(String name, @Default("") String separator) {
        return Arrays.stream(name.strip().split("\\s+"))
                .map(word -> Character.toString(word.codePointAt(0)))
                .collect(Collectors.joining(separator));
    }
}
