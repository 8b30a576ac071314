package io.github.smarty4j.benchmarks.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One use of a built-in, and what a user of jte would write for it. Each template repeats it for the orders of {@code grid}. */
public record BuiltInCase(String name, String smarty, String jte) {
    public static List<BuiltInCase> all() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("pages", "builtins", "cases.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        List<BuiltInCase> cases = new ArrayList<>();
        for (int i = 0; i < lines.size(); i += 3) {
            cases.add(new BuiltInCase(lines.get(i), lines.get(i + 1), lines.get(i + 2)));
        }
        return cases;
    }

    public String smartyTemplate() {
        return "{foreach $orders as $o}<p>" + smarty + "</p>{/foreach}";
    }

    public String jteTemplate() {
        return """
                @import io.github.smarty4j.benchmarks.engine.*
                @param io.github.smarty4j.benchmarks.page.Models.Grid m
                !{int i = 0;}@for(var o : m.orders())<p>%s</p>@endfor""".formatted(jte);
    }
}
