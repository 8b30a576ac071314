package io.github.smarty4j.cli;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.tooling.internal.project.TemplateSearch;
import picocli.CommandLine.Option;

/** {@code --suffix}, which tells templates from other files. */
final class SuffixOption {
    @Option(names = "--suffix", description = "How the names of templates end; .tpl by default.", paramLabel = "TEXT")
    String text = ".tpl";

    void requireTemplates(Smarty smarty) {
        if (TemplateSearch.of(smarty, text).found().isEmpty()) {
            throw noTemplates();
        }
    }

    IllegalArgumentException noTemplates() {
        return new IllegalArgumentException(
                "no file there has a name that ends in '" + text + "'; give another ending with --suffix");
    }
}
