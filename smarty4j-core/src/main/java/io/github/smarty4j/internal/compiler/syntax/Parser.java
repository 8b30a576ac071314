package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads one template. The grammar's parts call each other, and reach each other through this class. */
public final class Parser {
    final SourceCursor in;
    final Vocabulary vocabulary;
    final TagPrescan prescan;
    final Nesting nesting;
    final ExpressionParser expressions;
    final OperandParser operands;
    final Modifiers modifiers;
    final VariableParser variables;
    final TagParser tags;
    final List<Document.FixedName> names = new ArrayList<>();

    private Parser(Diagnostics diagnostics, Dialect dialect, Vocabulary vocabulary) {
        this.in = new SourceCursor(diagnostics, dialect);
        this.vocabulary = vocabulary;
        this.prescan = new TagPrescan(in);
        this.nesting = new Nesting(in, dialect.maxDepth());
        this.expressions = new ExpressionParser(this, in);
        this.operands = new OperandParser(this, in);
        this.modifiers = new Modifiers(this, in);
        this.variables = new VariableParser(this, in);
        this.tags = new TagParser(this, in);
    }

    /** Parses the source that some diagnostics are about, and reports its faults to them. */
    public static Document parse(Diagnostics diagnostics, Dialect dialect, Vocabulary vocabulary) {
        Parser parser = new Parser(diagnostics, dialect, vocabulary);
        TemplateText text = new TemplateText(parser.in);
        List<Node> body = List.of();
        try {
            body = new WhiteSpace(parser.in, parser.prescan).nodes(parser.tags.all(text));
            body = parser.tags.declarations.isComponent() ? WhiteSpace.withoutLastBreak(body) : body;
        } catch (StackOverflowError e) {
            parser.in.abandon(
                    "the template nests too deeply for this thread's stack: lower max_nesting_depth",
                    parser.in.position());
        }
        return new Document(diagnostics.source(), body, text.comments(), parser.names, diagnostics);
    }

    /** The names of Smarty's own tags, which no plugin replaces. */
    public static Set<String> ownTags() {
        return TagParser.ownNames();
    }

    /** Parses a chain such as {@code escape:'html'|trim}. Each modifier lacks its first argument. */
    public static List<Expr.Modify> modifiers(String chain, Dialect dialect, Vocabulary vocabulary) {
        Parser parser = new Parser(
                Diagnostics.throwing(new SourceText("default_modifiers", chain.strip())), dialect, vocabulary);
        parser.in.take('|');
        List<Expr.Modify> modifiers = parser.modifiers.chain();
        if (!parser.in.atEnd()) {
            parser.in.expected("'|' or ':'");
        }
        return modifiers;
    }
}
