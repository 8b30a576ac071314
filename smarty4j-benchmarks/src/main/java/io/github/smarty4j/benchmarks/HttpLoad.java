package io.github.smarty4j.benchmarks;

import io.github.smarty4j.benchmarks.engine.Contender;
import io.github.smarty4j.benchmarks.page.Workload;
import io.github.smarty4j.benchmarks.process.ShopServer;
import io.github.smarty4j.benchmarks.report.Report;
import io.github.smarty4j.benchmarks.report.Samples;
import io.github.smarty4j.benchmarks.report.Target;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Loads {@link ShopServer} with {@code wrk}, one starter at a time. */
final class HttpLoad {
    private static final int WARM_UP_SECONDS = 10;
    private static final int SAMPLE_SECONDS = 1;

    private HttpLoad() {}

    static void run(Plan plan, Report report) throws IOException, InterruptedException {
        if (!Processes.isInstalled("wrk")) {
            report.note("The part `http` was skipped: `wrk` is not installed.");
            return;
        }
        Samples ours = rate(Contender.SMARTY4J, plan.pace());
        report.state("Requests a second for `shop` in Spring MVC on Tomcat", ours.median());
        for (Contender peer : plan.among(Contender.JTE, Contender.THYMELEAF)) {
            Samples theirs = rate(peer, plan.pace());
            report.judge(
                    "That rate, relative to " + peer.title() + "'s",
                    ours.median() / theirs.median(),
                    Target.atLeast(peer == Contender.JTE ? 1 : 4));
        }
    }

    private static Samples rate(Contender engine, Pace pace) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Processes.JAVA));
        command.addAll(Processes.HEAP);
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), ShopServer.class.getName(), Plan.id(engine)));
        Process server =
                new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
        try (BufferedReader output = server.inputReader(StandardCharsets.UTF_8)) {
            String port = output.readLine();
            if (port == null) {
                throw new IOException("the server for " + engine.title() + " did not start");
            }
            URI page = URI.create("http://127.0.0.1:" + Integer.parseInt(port) + "/shop");
            check(engine, page);
            Samples rates = pace == Pace.SMOKE ? new Samples(List.of(wrk(page, 2, 1))) : sample(page, pace);
            check(engine, page);
            System.err.println("  " + engine.title() + ": " + rates.format(1) + " requests a second");
            return rates;
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private static Samples sample(URI page, Pace pace) throws IOException, InterruptedException {
        // One connection keeps one core busy, and leaves the next to the JIT compiler.
        wrk(page, WARM_UP_SECONDS * pace.warmUpFactor, 1);
        wrk(page, 2 * SAMPLE_SECONDS * pace.warmUpFactor, 8);
        List<Double> rates = new ArrayList<>();
        for (int i = 0; i < 3 * pace.forks; i++) {
            rates.add(wrk(page, SAMPLE_SECONDS, 8));
        }
        return new Samples(rates);
    }

    private static double wrk(URI page, int seconds, int connections) throws IOException, InterruptedException {
        String output = Processes.output(
                "wrk", "-t1", "-c" + connections, "-d" + seconds + "s", "--timeout", "10s", page.toString());
        if (output.contains("Non-2xx") || output.contains("Socket errors")) {
            throw new IOException("some requests failed:\n" + output);
        }
        return Double.parseDouble(Processes.find("Requests/sec:\\s*(\\S+)", output));
    }

    private static void check(Contender engine, URI page) throws IOException {
        try (InputStream body = page.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            engine.check(Workload.SHOP, new String(body.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
