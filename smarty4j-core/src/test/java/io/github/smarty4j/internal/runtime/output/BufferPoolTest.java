package io.github.smarty4j.internal.runtime.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class BufferPoolTest {
    private static final int SIZE = 32 << 20;

    @Test
    void aLargeBufferIsReusedButNotUnderASmallerLimit() {
        byte[] large = new byte[SIZE];
        BufferPool.give(large);
        byte[] start = new byte[16 * 1024];
        start[0] = 7;

        assertThat(BufferPool.enlarge(start.clone(), 1, 1 << 20, 2 << 20).length)
                .isBetween(1 << 20, 2 << 20);
        long before = allocated();
        byte[] larger = BufferPool.enlarge(start, 1, SIZE, SIZE);
        assertThat(allocated() - before).isLessThan(SIZE);
        assertThat(larger[0]).isEqualTo((byte) 7);
    }

    private static long allocated() {
        return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }
}
