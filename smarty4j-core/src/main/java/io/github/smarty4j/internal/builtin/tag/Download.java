package io.github.smarty4j.internal.builtin.tag;

import io.github.smarty4j.SecurityPolicy;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.bind.policy.Permissions;
import io.github.smarty4j.internal.builtin.text.Patterns;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.value.Values;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Reads one address within the time and size limits, checking it and each redirect against {@code trusted_uri}. */
final class Download {
    private static final int MOST_REDIRECTS = 5;
    private static final int STEPS_A_SPELL = 4096;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final Settings settings;
    private final Context context;
    private final long started = System.nanoTime();

    Download(Settings settings, Context context) {
        this.settings = settings;
        this.context = context;
    }

    byte[] read(URI first) {
        URI address = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            checkTrusted(address, redirects > 0);
            HttpResponse<byte[]> response = send(address);
            String next = response.headers().firstValue("Location").orElse(null);
            if (response.statusCode() / 100 == 2) {
                return response.body();
            }
            if (next == null || !REDIRECTS.contains(response.statusCode())) {
                throw failure(address, "the server answered " + response.statusCode(), null);
            }
            try {
                address = address.resolve(next);
            } catch (IllegalArgumentException e) {
                throw failure(address, "it redirects to a malformed address", e);
            }
        }
        throw failure(first, "it redirects more than " + MOST_REDIRECTS + " times", null);
    }

    /** As in Smarty a pattern sees only the scheme and the host, so a user name or a path cannot pose as one. */
    private void checkTrusted(URI address, boolean redirected) {
        String scheme = String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT);
        if (address.getHost() == null || (!scheme.equals("http") && !scheme.equals("https"))) {
            throw new SmartyException("can fetch only http and https addresses with a host, not " + origin(address));
        }
        String site = scheme + "://" + address.getHost();
        for (String pattern : trusted()) {
            if (matches(pattern, site)
                    || (address.getPort() >= 0 && matches(pattern, site + ":" + address.getPort()))) {
                return;
            }
        }
        throw failure(address, (redirected ? "a redirect leads there, and " : "") + "it is not in trusted_uri", null);
    }

    /** A policy has its own list, so that a tenant's templates never inherit the application's. */
    private List<String> trusted() {
        SecurityPolicy policy = settings.policy();
        return policy == null
                ? settings.get(Option.TRUSTED_URI)
                : Permissions.of(policy).trustedUris();
    }

    private boolean matches(String pattern, String site) {
        return Values.truth(Patterns.pregMatch(context, pattern, site, null, 0, 0));
    }

    private HttpResponse<byte[]> send(URI address) {
        long limit = settings.get(Option.FETCH_MAX_BYTES);
        CompletableFuture<HttpResponse<byte[]>> response;
        try {
            response = Shared.CLIENT.sendAsync(HttpRequest.newBuilder(address).build(), info -> new LimitedBody(limit));
        } catch (IllegalArgumentException e) {
            throw failure(address, "the address is malformed", e);
        }
        try {
            return await(response, address);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw failure(
                    address,
                    Objects.requireNonNullElse(
                            cause.getMessage(), cause.getClass().getSimpleName()),
                    cause);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure(address, "the render was interrupted", e);
        } finally {
            response.cancel(true);
        }
    }

    /** Waits in short spells, so that the render's own time limit holds too. */
    private <T> T await(Future<T> response, URI address) throws ExecutionException, InterruptedException {
        Duration timeout = settings.get(Option.FETCH_TIMEOUT);
        while (true) {
            try {
                return response.get(20, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                context.work(STEPS_A_SPELL);
                if (!timeout.isZero()
                        && Duration.ofNanos(System.nanoTime() - started).compareTo(timeout) > 0) {
                    throw failure(address, "it took longer than fetch_timeout (" + timeout.toMillis() + " ms)", e);
                }
            }
        }
    }

    private static SmartyException failure(URI address, String reason, @Nullable Throwable cause) {
        return new SmartyException("cannot fetch " + origin(address) + ": " + reason, cause);
    }

    /** Leaves out the password and the query, which may be secret. */
    private static String origin(URI address) {
        String port = address.getPort() < 0 ? "" : ":" + address.getPort();
        return address.getScheme() + "://" + Objects.requireNonNullElse(address.getHost(), "") + port
                + Objects.requireNonNullElse(address.getRawPath(), "");
    }

    private static final class Shared {
        static final HttpClient CLIENT = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .build();
    }

    /** Gives up as soon as the body passes the limit, whatever length the server announced. */
    private static final class LimitedBody implements HttpResponse.BodySubscriber<byte[]> {
        private final CompletableFuture<byte[]> body = new CompletableFuture<>();
        private final ByteArrayOutputStream received = new ByteArrayOutputStream();
        private final long limit;
        private Flow.@Nullable Subscription subscription;

        LimitedBody(long limit) {
            this.limit = limit;
        }

        @Override
        public void onSubscribe(Flow.Subscription started) {
            subscription = started;
            started.request(Long.MAX_VALUE);
        }

        @Override
        public void onNext(List<ByteBuffer> buffers) {
            for (ByteBuffer buffer : buffers) {
                if (buffer.remaining() > limit - received.size()) {
                    onError(new IOException("it is larger than fetch_max_bytes (" + limit + ")"));
                    Objects.requireNonNull(subscription).cancel();
                    return;
                }
                byte[] bytes = new byte[buffer.remaining()];
                buffer.get(bytes);
                received.writeBytes(bytes);
            }
        }

        @Override
        public void onError(Throwable failure) {
            body.completeExceptionally(failure);
        }

        @Override
        public void onComplete() {
            body.complete(received.toByteArray());
        }

        @Override
        public CompletionStage<byte[]> getBody() {
            return body;
        }
    }
}
