package io.github.smarty4j.tooling.junit;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.tooling.internal.compare.CallResult;
import io.github.smarty4j.tooling.internal.compare.Comparer;
import io.github.smarty4j.tooling.internal.compare.ComparisonText;
import io.github.smarty4j.tooling.internal.compare.PageResult;
import io.github.smarty4j.tooling.internal.compare.Verdict;
import io.github.smarty4j.tooling.internal.recording.Recordings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;

/**
 * Runs the recordings of a PHP site as tests, one for each page:
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; pagesAreThoseOfPhp() {
 *     return RecordedPages.tests(Path.of("recordings"), builder -&gt; builder.plugins(new ShopTags()));
 * }
 * </pre>
 */
public final class RecordedPages {
    private RecordedPages() {}

    /**
     * Returns tests that fail if a page is not identical, or a ported plugin disagrees with a recorded call. They take
     * turns if they are run in parallel.
     *
     * @param directory the one that was given to the recorder
     * @param changes sets options and registers ported plugins, on a builder that has the recorded options. It may be
     *     called several times
     * @throws IllegalArgumentException if there are no recordings, or one is damaged
     */
    public static Stream<DynamicTest> tests(Path directory, Consumer<Smarty.Builder> changes) {
        Recordings recordings;
        try {
            recordings = new Recordings(directory);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Comparer comparer = new Comparer(recordings, recorded -> {
            Smarty.Builder builder = Smarty.builder().options(recorded);
            changes.accept(builder);
            return builder;
        });
        return recordings.files().stream()
                .map(file -> DynamicTest.dynamicTest(
                        recordings.read(file).template() + " (" + file.getFileName() + ")", file.toUri(), () -> {
                            synchronized (comparer) {
                                verify(comparer.compare(file));
                            }
                        }));
    }

    private static void verify(PageResult page) {
        List<String> faults = new ArrayList<>();
        if (page.verdict() != Verdict.IDENTICAL) {
            faults.add(ComparisonText.heading(List.of(page)) + "\n" + ComparisonText.details(page));
        }
        page.calls().stream()
                .filter(call -> call.verdict() == Verdict.DIFFERENT)
                .map(CallResult::describe)
                .distinct()
                .forEach(faults::add);
        if (!faults.isEmpty()) {
            // With both pages, an IDE can show them side by side.
            throw new AssertionFailedError(String.join("\n", faults), page.expected(), page.actual());
        }
    }
}
