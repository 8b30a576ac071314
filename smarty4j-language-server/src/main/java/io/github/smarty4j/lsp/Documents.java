package io.github.smarty4j.lsp;

import io.github.smarty4j.tooling.internal.editor.Navigation;
import io.github.smarty4j.tooling.internal.editor.Target;
import io.github.smarty4j.tooling.internal.editor.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The requests and notifications about one file. */
final class Documents implements TextDocumentService {
    private final SmartyServer server;

    Documents(SmartyServer server) {
        this.server = server;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        server.session().tell(document.getUri(), document.getVersion(), (all, file) -> {
            all.filesChanged();
            all.open(file, document.getText());
        });
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        server.session().tell(document.getUri(), document.getVersion(), (all, file) -> {
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                all.edit(file, Protocol.range(change.getRange()), change.getText());
            }
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        server.session().tell(params.getTextDocument().getUri(), null, Workspace::close);
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        server.session().tell(Workspace::filesChanged);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        Path file = Protocol.path(params.getTextDocument().getUri());
        return server.session()
                .ask(all -> Either.forRight(
                        file == null
                                ? new CompletionList(List.of())
                                : Protocol.completions(all.complete(file, Protocol.position(params.getPosition())))));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return server.session()
                .<@Nullable Hover>ask(all -> navigate(all, params)
                        .flatMap(Navigation::describe)
                        .map(description -> Protocol.hover(description, server.showsMarkdown()))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return server.session()
                .ask(all -> Either.forLeft(locations(navigate(all, params).map(Navigation::definitions))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDefinitions =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return server.session()
                .ask(all -> locations(navigate(all, params).map(name -> name.references(withDefinitions))));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        Path file = Protocol.path(params.getTextDocument().getUri());
        return server.session()
                .ask(all -> Stream.ofNullable(file)
                        .flatMap(path -> all.outline(path).stream())
                        .map(symbol -> Either.<SymbolInformation, DocumentSymbol>forRight(Protocol.symbol(symbol)))
                        .toList());
    }

    private static Optional<Navigation> navigate(Workspace all, TextDocumentPositionParams params) {
        return Optional.ofNullable(Protocol.path(params.getTextDocument().getUri()))
                .flatMap(file -> all.navigate(file, Protocol.position(params.getPosition())));
    }

    private List<Location> locations(Optional<List<Target>> targets) {
        return targets.orElse(List.of()).stream()
                .map(server.session()::location)
                .toList();
    }
}
