package io.github.smarty4j.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.smarty4j.tooling.internal.editor.ProjectFinder;
import io.github.smarty4j.tooling.internal.editor.Workspace;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The life of the server, and what concerns the workspace as a whole. */
public final class SmartyServer implements LanguageServer {
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private final Documents documents = new Documents(this);
    private volatile @Nullable LanguageClient client;
    private volatile @Nullable Session session;
    private volatile boolean markdown;
    private volatile boolean shutDown;

    private SmartyServer() {}

    /**
     * Serves one editor until it says to exit, or goes away.
     *
     * @return the exit code that the protocol asks for: 0 after a shutdown, and otherwise 1
     */
    public static int serve(InputStream in, OutputStream out) {
        SmartyServer server = new SmartyServer();
        ExecutorService threads = Executors.newCachedThreadPool();
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, threads, all -> all);
        server.client = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        Future<?> unused = threads.submit(() -> {
            try {
                return listening.get();
            } finally {
                server.exit();
            }
        });
        int code = server.exitCode.join();
        threads.shutdownNow();
        return code;
    }

    Session session() {
        Session current = session;
        if (current == null || shutDown) {
            throw current == null
                    ? failure(ResponseErrorCode.ServerNotInitialized, "the server is not initialized")
                    : failure(ResponseErrorCode.InvalidRequest, "the server is shut down");
        }
        return current;
    }

    boolean showsMarkdown() {
        return markdown;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        JsonObject options = params.getInitializationOptions() instanceof JsonObject given ? given : new JsonObject();
        session = new Session(
                Objects.requireNonNull(client),
                new ProjectFinder(folders(params), strings(options, "templateDirs"), strings(options, "classpath")));
        markdown = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .orElse(List.of())
                .contains(MarkupKind.MARKDOWN);

        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setPositionEncoding(PositionEncodingKind.UTF16);
        offered.setTextDocumentSync(sync);
        offered.setCompletionProvider(
                new CompletionOptions(false, List.of("$", ".", ">", ":", "|", "@", "/", "'", "\"")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setWorkspaceSymbolProvider(true);
        return CompletableFuture.completedFuture(new InitializeResult(offered, new ServerInfo("smarty4j")));
    }

    @SuppressWarnings("deprecation") // Some editors send only the root.
    private static List<Path> folders(InitializeParams params) {
        return Stream.concat(
                        Stream.ofNullable(params.getWorkspaceFolders())
                                .flatMap(List::stream)
                                .map(WorkspaceFolder::getUri),
                        Stream.ofNullable(
                                params.getRootUri() == null && params.getRootPath() != null
                                        ? Path.of(params.getRootPath()).toUri().toString()
                                        : params.getRootUri()))
                .flatMap(uri -> Stream.ofNullable(Protocol.path(uri)))
                .distinct()
                .toList();
    }

    private static List<String> strings(JsonObject options, String name) {
        JsonElement given = options.get(name);
        if (given == null || given.isJsonNull()) {
            return List.of();
        } else if (!(given instanceof JsonArray list)
                || !list.asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
            throw failure(
                    ResponseErrorCode.InvalidParams,
                    "initializationOptions." + name + " must be a list of paths, not " + given);
        }
        return given.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private static ResponseErrorException failure(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        Session ending = session();
        shutDown = true;
        return ending.end();
    }

    @Override
    public void exit() {
        exitCode.complete(shutDown ? 0 : 1);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The editor traces the messages itself, and the server has nothing to add.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
                    WorkspaceSymbolParams params) {
                Session current = session();
                return current.ask(all -> Either.forRight(all.symbols(params.getQuery()).stream()
                        .map(symbol -> new WorkspaceSymbol(
                                symbol.name(), Protocol.kind(symbol), Either.forLeft(current.location(symbol.place()))))
                        .toList()));
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                session().tell(Workspace::filesChanged);
            }

            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {
                // All settings come with the request to initialize.
            }
        };
    }
}
