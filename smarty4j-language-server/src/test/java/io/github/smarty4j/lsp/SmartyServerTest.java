package io.github.smarty4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Talks to the server through its streams. */
@Timeout(60)
class SmartyServerTest {
    @TempDir
    Path root;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private Pipe requests;
    private Future<Integer> exitCode;
    private LanguageServer server;

    @BeforeEach
    void connect() throws IOException {
        requests = Pipe.open();
        Pipe answers = Pipe.open();
        exitCode = threads.submit(() -> SmartyServer.serve(
                Channels.newInputStream(requests.source()), Channels.newOutputStream(answers.sink())));
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                new Client(),
                Channels.newInputStream(answers.source()),
                Channels.newOutputStream(requests.sink()),
                threads,
                all -> all);
        launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    @AfterEach
    void disconnect() {
        threads.shutdownNow();
    }

    @Test
    void servesAnEditingSessionFromStartToExit() throws Exception {
        Path views = Files.createDirectories(root.toRealPath().resolve("my views"));
        Path layout = Files.writeString(views.resolve("layout.tpl"), "\n{block title}{/block}");
        initialize(Map.of("templateDirs", List.of("my views"))).get();
        // VS Code escapes more than Java does, and knows a file only by its own spelling.
        TextDocumentIdentifier page = new TextDocumentIdentifier(views.toUri() + "a%40b.tpl");
        TextDocumentService documents = server.getTextDocumentService();

        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(
                page.getUri(), "smarty", 1, "{extends 'layout.tpl'}\r\n{block title}😀{$a|uper}{/block}")));
        PublishDiagnosticsParams first = published.take();
        assertThat(first.getUri()).isEqualTo(page.getUri());
        assertThat(first.getDiagnostics())
                .containsExactly(new Diagnostic(
                        range(1, 19, 23),
                        "unknown modifier 'uper'. Did you mean 'upper'?",
                        DiagnosticSeverity.Error,
                        "smarty4j"));
        assertThat(documents
                        .completion(new CompletionParams(page, new Position(1, 21)))
                        .get()
                        .getRight()
                        .getItems())
                .extracting(item -> item.getTextEdit().getLeft())
                .contains(new TextEdit(range(1, 19, 21), "upper"));

        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(page.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(range(1, 20, 20), "p"))));
        assertThat(published.take()).isEqualTo(new PublishDiagnosticsParams(page.getUri(), List.of(), 2));
        assertThat(documents
                        .hover(new HoverParams(page, new Position(1, 21)))
                        .get()
                        .getContents()
                        .getRight()
                        .getValue())
                .startsWith("upper(");
        Location parent = new Location(layout.toUri().toString(), range(1, 7, 12));
        assertThat(List.<Location>copyOf(documents
                        .definition(new DefinitionParams(page, new Position(1, 8)))
                        .get()
                        .getLeft()))
                .containsExactly(parent);
        assertThat(List.<Location>copyOf(documents
                        .references(new ReferenceParams(page, new Position(1, 8), new ReferenceContext(true)))
                        .get()))
                .containsExactly(new Location(page.getUri(), range(1, 7, 12)), parent);
        assertThat(documents.documentSymbol(new DocumentSymbolParams(page)).get())
                .extracting(symbol -> symbol.getRight().getName())
                .containsExactly("title");
        Either<?, ?> symbols = server.getWorkspaceService()
                .symbol(new WorkspaceSymbolParams("tit"))
                .get();
        assertThat((List<?>) symbols.get()).hasSize(2);

        TextDocumentIdentifier nameless = new TextDocumentIdentifier("untitled:1");
        assertThat(documents
                        .hover(new HoverParams(nameless, new Position(0, 0)))
                        .get())
                .isNull();
        server.shutdown().get();
        assertThatThrownBy(() -> documents
                        .hover(new HoverParams(page, new Position(0, 0)))
                        .get())
                .hasMessageContaining("shut down");
        server.exit();
        assertThat(exitCode.get()).isZero();
    }

    @Test
    void refusesWrongOptionsAndEndsWhenTheEditorGoesAway() throws Exception {
        assertThatThrownBy(() -> initialize(Map.of("classpath", "a.jar")).get())
                .hasMessageContaining("initializationOptions.classpath must be a list of paths, not \"a.jar\"");
        requests.sink().close();
        assertThat(exitCode.get()).isOne();
    }

    private CompletableFuture<InitializeResult> initialize(Map<String, ?> options) {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(root.toUri().toString(), "root")));
        params.setInitializationOptions(options);
        return server.initialize(params);
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }

    /** It expects nothing but diagnostics, and hands on anything else as one that no test expects. */
    private final class Client implements LanguageClient {
        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics);
        }

        @Override
        public void showMessage(MessageParams message) {
            published.add(new PublishDiagnosticsParams(message.getMessage(), List.of()));
        }

        @Override
        public void logMessage(MessageParams message) {
            showMessage(message);
        }

        @Override
        public void telemetryEvent(Object event) {
            throw new UnsupportedOperationException();
        }

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            throw new UnsupportedOperationException();
        }
    }
}
