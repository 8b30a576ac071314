package io.github.smarty4j.internal.builtin.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.builtin.BuiltIns;
import io.github.smarty4j.internal.php.Constants;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the built-ins to the shared lists of the PHP functions and constants that real templates use. */
class PhpListsTest {

    @Test
    void everyListedFunctionIsBuiltIn() throws IOException {
        assertThat(names("php-functions.txt"))
                .filteredOn(name -> BuiltIns.TABLE.find(Plugin.Kind.MODIFIER, name) == null)
                .isEmpty();
    }

    @Test
    void everyListedConstantIsDefined() throws IOException {
        assertThat(names("php-constants.txt")).allMatch(Constants::has);
    }

    private static List<String> names(String list) throws IOException {
        Path file = Path.of(System.getProperty("smarty4j.shared", "../../shared"), "conformance", list);
        assumeTrue(Files.exists(file), () -> "there is no shared list at " + file);
        return Files.readAllLines(file);
    }
}
