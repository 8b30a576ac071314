package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import java.util.List;
import java.util.Set;

/** Reads one template. The grammar's parts call each other, and reach each other through this class. */
public final class Parser {
    final SourceCursor in;
    final Vocabulary vocabulary;
    final TagPrescan survey;
    final Nesting nesting;
    final ExpressionParser expressions;
    final OperandParser operands;
    final Modifiers modifiers;
    final VariableParser variables;
    final TagParser tags;

    private Parser(SourceText source, Dialect dialect, Vocabulary vocabulary) {
        this.in = new SourceCursor(source, dialect);
        this.vocabulary = vocabulary;
        this.survey = new TagPrescan(in);
        this.nesting = new Nesting(in, dialect.maxDepth());
        this.expressions = new ExpressionParser(this, in);
        this.operands = new OperandParser(this, in);
        this.modifiers = new Modifiers(this, in);
        this.variables = new VariableParser(this, in);
        this.tags = new TagParser(this, in);
    }

    /** Parses a template, or throws a {@link TemplateSyntaxException} at its first fault. */
    public static Document parse(SourceText source, Dialect dialect, Vocabulary vocabulary) {
        return new Parser(source, dialect, vocabulary).document(source);
    }

    /**
     * Parses a template whose plugins need not be registered, for a tool that does not run it. An unknown word is first
     * taken for a plugin. If neither reading works, the one that got further is taken to be meant.
     */
    public static Document parseWithoutPlugins(SourceText source, Dialect dialect, Vocabulary known) {
        Set<String> streams = GuessingVocabulary.streams(source, dialect);
        Parser guessing = new Parser(source, dialect, new GuessingVocabulary(known, true, streams));
        try {
            return guessing.document(source);
        } catch (TemplateSyntaxException asPlugin) {
            Parser wary = new Parser(source, dialect, new GuessingVocabulary(known, false, streams));
            try {
                return wary.document(source);
            } catch (TemplateSyntaxException asWord) {
                throw guessing.in.offset() > wary.in.offset() ? asPlugin : asWord;
            }
        }
    }

    private Document document(SourceText source) {
        TemplateText text = new TemplateText(in, survey);
        try {
            return new Document(source, tags.all(text), text.comments(), List.of(), Diagnostics.throwing(source));
        } catch (StackOverflowError e) {
            throw in.error("the template nests too deeply for this thread's stack: lower max_nesting_depth");
        }
    }

    /** The names of Smarty's own tags, which no plugin replaces. */
    public static Set<String> ownTags() {
        return TagParser.ownNames();
    }

    /** Parses a chain such as {@code escape:'html'|trim}. Each modifier lacks its first argument. */
    public static List<Expr.Modify> modifiers(String chain, Dialect dialect, Vocabulary vocabulary) {
        Parser parser = new Parser(new SourceText("default_modifiers", chain.strip()), dialect, vocabulary);
        parser.in.take('|');
        List<Expr.Modify> modifiers = parser.modifiers.chain();
        if (!parser.in.atEnd()) {
            throw parser.in.expected("'|' or ':'");
        }
        return modifiers;
    }
}
