package io.github.smarty4j.benchmarks.process;

import io.github.smarty4j.Smarty;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Streams one export from a {@code Stream}, and renders as many rows as buffered pages of 1 MB. Prints the bytes of the
 * export, and the nanoseconds of each way. The two take turns, so that a slow spell of the machine falls on both: each time
 * the export has sent the size of some pages, its clock stops while those are rendered.
 */
public final class Export {
    private static final String TEMPLATE = """
            string:{foreach $rows as $row}<tr><td>{$row.number}</td><td>{$row.name}</td><td>{$row.city|upper}</td><td>{$row.price}</td><td>{if $row.paid}paid{else}open{/if}</td></tr>
            {/foreach}""";
    private static final int PAGE_ROWS = 10_000;
    private static final int PAGES_IN_A_TURN = 20;

    /** One line of the export. */
    public record Row(int number, String name, String city, double price, boolean paid) {}

    private final Smarty smarty = Smarty.builder().build();
    private final List<Row> rows = IntStream.range(0, 1000)
            .mapToObj(i -> new Row(100_000 + i, "Customer & sons " + i, "São Paulo", 10 + i / 4.0, i % 3 == 0))
            .toList();
    private final Counter buffered = new Counter();
    private long bufferedNanos;

    private static class Counter extends OutputStream {
        long bytes;

        @Override
        public void write(int b) {
            bytes++;
        }

        @Override
        public void write(byte[] data, int from, int length) {
            bytes += length;
        }
    }

    private Export() {}

    /** Takes the least size of the export in bytes. */
    public static void main(String[] args) {
        long wanted = Long.parseLong(args[0]);
        Export export = new Export();
        export.measure(wanted / 4);
        System.out.println(export.measure(wanted));
    }

    private String measure(long wanted) {
        buffered.bytes = 0;
        bufferedNanos = 0;
        Counter page = new Counter();
        render(1, false, page);
        long turnBytes = page.bytes * PAGES_IN_A_TURN;
        long pages = (wanted / turnBytes + 1) * PAGES_IN_A_TURN;
        Counter streamed = new Counter() {
            @Override
            public void write(byte[] data, int from, int length) {
                bytes += length;
                if (bytes >= buffered.bytes + turnBytes) {
                    takeBufferedTurn();
                }
            }
        };
        long start = System.nanoTime();
        render(pages, true, streamed);
        long streamedNanos = System.nanoTime() - start - bufferedNanos;
        if (streamed.bytes != pages * page.bytes || streamed.bytes != buffered.bytes) {
            throw new IllegalStateException("streamed " + streamed.bytes + " bytes, but buffered " + buffered.bytes);
        }
        return streamed.bytes + " " + streamedNanos + " " + bufferedNanos;
    }

    private void takeBufferedTurn() {
        long start = System.nanoTime();
        for (int i = 0; i < PAGES_IN_A_TURN; i++) {
            render(1, false, buffered);
        }
        bufferedNanos += System.nanoTime() - start;
    }

    private void render(long pages, boolean streaming, OutputStream out) {
        smarty.createTemplate(TEMPLATE)
                .option("streaming", streaming)
                .assign("rows", LongStream.range(0, pages * PAGE_ROWS).mapToObj(i -> rows.get((int) (i % rows.size()))))
                .display(out);
    }
}
