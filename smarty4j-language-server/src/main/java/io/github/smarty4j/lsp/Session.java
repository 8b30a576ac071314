package io.github.smarty4j.lsp;

import io.github.smarty4j.tooling.internal.editor.ProjectFinder;
import io.github.smarty4j.tooling.internal.editor.Remark;
import io.github.smarty4j.tooling.internal.editor.Target;
import io.github.smarty4j.tooling.internal.editor.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** One editor's workspace, and the one thread that uses it: requests in their order, and other work between them. */
final class Session implements Workspace.Editor {
    private static final int TICK_MILLIS = 100;

    /** Work on other templates waits for this pause in the typing: the next keystroke may undo it. */
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread worker = new Thread(task, "smarty4j workspace");
        worker.setDaemon(true);
        return worker;
    });
    private final LanguageClient client;
    private final Workspace workspace;

    /** The open files as the editor spells them, which is how it recognises them. */
    private final Map<Path, VersionedTextDocumentIdentifier> documents = new HashMap<>();

    private boolean working;
    private long lastEdit = System.nanoTime();

    Session(LanguageClient client, ProjectFinder finder) {
        this.client = client;
        this.workspace = new Workspace(finder, this);
        Future<?> unused =
                thread.scheduleWithFixedDelay(this::startWork, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    <T extends @Nullable Object> CompletableFuture<T> ask(Function<Workspace, T> question) {
        return CompletableFuture.supplyAsync(() -> question.apply(workspace), thread);
    }

    void tell(Consumer<Workspace> news) {
        thread.execute(() -> {
            logFailure(() -> news.accept(workspace));
            startWork();
        });
    }

    /** Tells of a new version of a file. Anything but a file is ignored. */
    void tell(String uri, @Nullable Integer version, BiConsumer<Workspace, Path> news) {
        Path file = Protocol.path(uri);
        if (file != null) {
            tell(all -> {
                documents.put(file, new VersionedTextDocumentIdentifier(uri, version));
                lastEdit = System.nanoTime();
                news.accept(all, file);
            });
        }
    }

    /** Each step goes to the back of the queue, so that edits which have piled up are checked together. */
    private void startWork() {
        if (!working && !thread.isShutdown()) {
            working = true;
            thread.execute(() -> {
                working = false;
                if (!thread.isShutdown()) {
                    logFailure(this::step);
                }
            });
        }
    }

    private void step() {
        if (System.nanoTime() - lastEdit < PAUSE_NANOS ? workspace.showEdited() : workspace.work()) {
            startWork();
        }
    }

    private void logFailure(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            client.logMessage(new MessageParams(MessageType.Error, e + " at " + Arrays.toString(e.getStackTrace())));
        }
    }

    Location location(Target target) {
        return new Location(document(workspace.asOpened(target.file())).getUri(), Protocol.range(target.range()));
    }

    private VersionedTextDocumentIdentifier document(Path file) {
        return documents.getOrDefault(
                file, new VersionedTextDocumentIdentifier(file.toUri().toString(), null));
    }

    @Override
    public void show(Path file, List<Remark> remarks) {
        VersionedTextDocumentIdentifier document = document(file);
        client.publishDiagnostics(new PublishDiagnosticsParams(
                document.getUri(), remarks.stream().map(Protocol::diagnostic).toList(), document.getVersion()));
    }

    @Override
    public void warn(String message) {
        client.showMessage(new MessageParams(MessageType.Warning, message));
    }

    /** Ends the work once what was asked before is answered. */
    CompletableFuture<Object> end() {
        return ask(all -> {
            thread.shutdown();
            try {
                all.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return null;
        });
    }
}
