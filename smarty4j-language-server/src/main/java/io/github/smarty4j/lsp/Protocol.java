package io.github.smarty4j.lsp;

import io.github.smarty4j.tooling.internal.editor.Category;
import io.github.smarty4j.tooling.internal.editor.Navigation;
import io.github.smarty4j.tooling.internal.editor.Proposals;
import io.github.smarty4j.tooling.internal.editor.Proposals.Proposal;
import io.github.smarty4j.tooling.internal.editor.Remark;
import io.github.smarty4j.tooling.internal.editor.Symbol;
import io.github.smarty4j.tooling.internal.editor.TextPosition;
import io.github.smarty4j.tooling.internal.editor.TextRange;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Converts between the tooling's values and the protocol's. */
final class Protocol {
    private Protocol() {}

    /** Returns null for what is no file, such as a buffer without a name. */
    static @Nullable Path path(String uri) {
        try {
            // Editors differ in what they escape, and some leave brackets and spaces as they are.
            String escaped = uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D");
            return uri.startsWith("file:")
                    ? Path.of(URI.create(URI.create(escaped).toASCIIString()))
                    : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    static TextPosition position(Position at) {
        return new TextPosition(at.getLine(), at.getCharacter());
    }

    static @Nullable TextRange range(@Nullable Range range) {
        return range == null ? null : new TextRange(position(range.getStart()), position(range.getEnd()));
    }

    static Range range(TextRange range) {
        return new Range(
                new Position(range.start().line(), range.start().character()),
                new Position(range.end().line(), range.end().character()));
    }

    static Diagnostic diagnostic(Remark remark) {
        return new Diagnostic(
                range(remark.range()),
                remark.message(),
                remark.error() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "smarty4j");
    }

    static CompletionList completions(Proposals proposals) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals.items()) {
            CompletionItem item = new CompletionItem(proposal.name());
            item.setKind(completionKind(proposal.category()));
            item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
            item.setTextEdit(Either.forLeft(new TextEdit(range(proposals.replaced()), proposal.name())));
            items.add(item);
        }
        return new CompletionList(proposals.partial(), items);
    }

    private static CompletionItemKind completionKind(Category category) {
        return switch (category) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case TAG, MODIFIER, FUNCTION -> CompletionItemKind.Function;
            case ATTRIBUTE -> CompletionItemKind.Field;
            case VARIABLE -> CompletionItemKind.Variable;
            case PROPERTY -> CompletionItemKind.Property;
            case METHOD -> CompletionItemKind.Method;
            case CLASS -> CompletionItemKind.Class;
            case TEMPLATE -> CompletionItemKind.File;
            case BLOCK -> CompletionItemKind.Module;
            case MESSAGE -> CompletionItemKind.Constant;
        };
    }

    /** The fence is longer than any run of backticks in the text, so that names from templates stay text. */
    static Hover hover(Navigation.Description description, boolean markdown) {
        String text = description.text();
        String fence = "```";
        while (text.contains(fence)) {
            fence += "`";
        }
        return new Hover(
                markdown
                        ? new MarkupContent(MarkupKind.MARKDOWN, fence + "java\n" + text + "\n" + fence)
                        : new MarkupContent(MarkupKind.PLAINTEXT, text),
                range(description.range()));
    }

    static DocumentSymbol symbol(Symbol symbol) {
        return new DocumentSymbol(
                symbol.name(),
                kind(symbol),
                range(symbol.extent()),
                range(symbol.place().range()),
                null,
                symbol.children().stream().map(Protocol::symbol).toList());
    }

    static SymbolKind kind(Symbol symbol) {
        return switch (symbol.category()) {
            case FUNCTION -> SymbolKind.Function;
            case VARIABLE -> SymbolKind.Variable;
            default -> SymbolKind.Namespace;
        };
    }
}
