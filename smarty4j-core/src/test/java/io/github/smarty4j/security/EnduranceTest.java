package io.github.smarty4j.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.smarty4j.Smarty;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** An engine that runs for long under change. {@code -Dendurance=50} runs the memory tests at their full size. */
@Tag("limits")
class EnduranceTest {
    private static final int SCALE = Integer.getInteger("endurance", 1);
    private static final long MB = 1 << 20;
    private static final int ROWS = 50;

    record Item(String name) {}

    @TempDir
    Path dir;

    @Test
    void distinctStringTemplatesLeaveMemoryFlat() {
        Smarty smarty = Smarty.builder()
                .option("max_compiled_templates", SCALE == 1 ? 1000 : null)
                .build();
        assertFlat(
                2_000 * SCALE,
                i -> assertThat(smarty.fetch(
                                "string:{$v" + i + " = $item.name}{$v" + i + "|upper}" + i,
                                Map.of("item", new Item("a"))))
                        .isEqualTo("A" + i));
    }

    @Test
    void reloadsLeaveMemoryFlat() {
        Smarty smarty = Smarty.builder()
                .option("template_dir", dir.toString())
                .option("force_compile", true)
                .build();
        replace("page.tpl", "{include 'part.tpl'}", 0);
        assertFlat(200 * SCALE, i -> {
            replace("part.tpl", "{$item.name}" + i, i);
            assertThat(smarty.fetch("page.tpl", Map.of("item", new Item("a")))).isEqualTo("a" + i);
        });
    }

    @Test
    void localesThatVisitorsMakeUpLeaveMemoryFlat() {
        Smarty smarty = Smarty.builder().build();
        String page = "string:{1|date_format:'%B %c'} {1|format_date} {1|format_number:2:\"de-DE-x-v$i\"}";
        assertFlat(
                1_200 * SCALE,
                i -> assertThat(smarty.createTemplate(page)
                                .locale(Locale.forLanguageTag("de-DE-v" + (100_000 + i)))
                                .timeZone(ZoneOffset.UTC)
                                .assign("i", i)
                                .fetch())
                        .startsWith("Januar")
                        .endsWith(" 01.01.1970 1,00"));
    }

    @Test
    void manyThreadsGetWholePagesWhileTemplatesAreReplaced() throws Exception {
        renderWhileReplacing(Executors.newFixedThreadPool(64));
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void soDoVirtualThreads() throws Exception {
        renderWhileReplacing((ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null));
    }

    private void renderWhileReplacing(ExecutorService threads) throws Exception {
        int last = 20;
        Smarty smarty = Smarty.builder().option("template_dir", dir.toString()).build();
        replace("page.tpl", "{for $i = 1 to " + ROWS + "}{include 'row.tpl'}{/for}", 0);
        replace("row.tpl", "<0 {$item.name} 0>", 0);
        List<Future<?>> renders = new ArrayList<>();
        try {
            for (int thread = 0; thread < 64; thread++) {
                String name = "t" + thread;
                boolean sandboxed = thread % 2 == 0;
                renders.add(threads.submit(() -> {
                    for (int version = 0; version != last; ) {
                        String page = smarty.createTemplate("page.tpl")
                                .option("security", sandboxed)
                                .option("max_render_time", 0)
                                .assign("item", new Item(name))
                                .fetch();
                        version = Integer.parseInt(page.substring(1, page.indexOf(' ')));
                        assertThat(page).isEqualTo(("<" + version + " " + name + " " + version + ">").repeat(ROWS));
                        Thread.sleep(1);
                    }
                    return null;
                }));
            }
            for (int version = 1; version <= last; version++) {
                replace("row.tpl", "<" + version + " {$item.name} " + version + ">", version);
                if (version % 2 == 1) {
                    smarty.clearCompiledTemplates();
                }
                Thread.sleep(25);
            }
            for (Future<?> render : renders) {
                render.get(2, TimeUnit.MINUTES);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private void replace(String name, String source, int version) {
        try {
            Path next = Files.writeString(dir.resolve("next"), source);
            Files.setLastModifiedTime(next, FileTime.from(version, TimeUnit.MINUTES));
            Files.move(next, dir.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compares the end with the state after the first quarter, by when every bounded cache is full. */
    private static void assertFlat(int count, IntConsumer work) {
        IntStream.range(0, count / 4).forEach(work);
        Usage before = Usage.settled();
        IntStream.range(count / 4, count).forEach(work);
        Usage after = Usage.settled();
        assertThat(after.classes() - before.classes())
                .as("classes, from %s to %s", before, after)
                .isLessThan(100);
        assertThat(after.metaspace() - before.metaspace())
                .as("metaspace, from %s to %s", before, after)
                .isLessThan(2 * MB);
        assertThat(after.heap() - before.heap())
                .as("heap, from %s to %s", before, after)
                .isLessThan(2 * MB);
    }

    record Usage(long heap, long metaspace, int classes) {
        static Usage settled() {
            for (int i = 0; i < 3; i++) {
                System.gc();
            }
            long metaspace = 0;
            for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
                metaspace +=
                        pool.getName().equals("Metaspace") ? pool.getUsage().getUsed() : 0;
            }
            return new Usage(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
                    metaspace,
                    ManagementFactory.getClassLoadingMXBean().getLoadedClassCount());
        }
    }
}
