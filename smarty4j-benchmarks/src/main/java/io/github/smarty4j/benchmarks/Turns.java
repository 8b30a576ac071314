package io.github.smarty4j.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.IterationType;

/**
 * Lets several JVMs run their iterations in turn. A shared machine's speed changes by half from one second to the next,
 * so only samples that were taken side by side give a true ratio.
 */
public final class Turns implements AutoCloseable {
    private static final int WARM_UP = 'w';
    private static final int SAMPLE = 's';
    private static final int GO = 'g';

    private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final Deque<Socket> queue = new ArrayDeque<>();

    Turns() throws IOException {}

    /** The option of a {@link Waiter} that takes part. */
    String port() {
        return String.valueOf(server.getLocalPort());
    }

    /** Warms each JVM up, and then gives each one sample at a time until all have ended. */
    void share(int jvms) throws IOException {
        for (int i = 0; i < jvms; i++) {
            Socket jvm = server.accept();
            jvm.setTcpNoDelay(true);
            queue.add(jvm);
        }
        // Only now, so that none warms up while another is starting.
        for (Socket jvm : queue) {
            while (jvm.getInputStream().read() == WARM_UP) {
                jvm.getOutputStream().write(GO);
            }
        }
        while (!queue.isEmpty()) {
            Socket jvm = queue.element();
            jvm.getOutputStream().write(GO);
            if (jvm.getInputStream().read() == SAMPLE) {
                queue.add(queue.remove());
            } else {
                queue.remove().close();
            }
        }
    }

    /** Ends the wait for a JVM that has failed, and may never have started. */
    void giveUp(Exception cause) {
        cause.printStackTrace(System.err);
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket jvm : queue) {
            jvm.close();
        }
    }

    /** Runs in a measured JVM. Asking for the next turn ends the last one. */
    public static final class Waiter implements InternalProfiler {
        private final int port;
        private @Nullable Socket host;

        public Waiter(String port) {
            this.port = Integer.parseInt(port);
        }

        @Override
        public String getDescription() {
            return "Waits for its turn before each iteration";
        }

        @Override
        public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
            try {
                if (host == null) {
                    host = new Socket(InetAddress.getLoopbackAddress(), port);
                    host.setTcpNoDelay(true);
                }
                host.getOutputStream().write(iteration.getType() == IterationType.WARMUP ? WARM_UP : SAMPLE);
                if (host.getInputStream().read() != GO) {
                    throw new IOException("the run has been given up");
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public Collection<Result<?>> afterIteration(
                BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
            return List.of();
        }
    }
}
