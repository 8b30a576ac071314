package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.Extraction;
import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.compiler.tree.Argument;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.TreeScanner;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.internal.source.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the messages of parsed templates. */
public final class Extractor {
    private static final String NOTE = "translators";
    private static final Pattern DOMAIN = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+ -]*");
    private static final Pattern BY_POSITION = Pattern.compile("(?:[^%]++|%%|%(?:\\d+\\$)?[sd])*+");
    private static final Pattern BY_NAME = Pattern.compile("(?:[^%]++|%%|%\\(\\w+\\)[sd])*+");

    private final String defaultDomain;
    private final Map<String, PotFile> domains = new HashMap<>();
    private final List<SmartyException> errors = new ArrayList<>();
    private final List<SmartyException> warnings = new ArrayList<>();

    private Extractor(String defaultDomain) {
        this.defaultDomain = defaultDomain;
        domains.put(defaultDomain, new PotFile());
    }

    /** Parses the templates whose names end in the suffix, going on past those that fail. */
    public static Extraction extract(
            Sources templates, String suffix, Function<Origin, Document> parser, Settings settings) {
        Extractor extractor = new Extractor(settings.get(Option.DEFAULT_DOMAIN));
        for (String name : templates.list(suffix)) {
            try {
                Origin origin = templates.find(name, null, false);
                if (origin != null) {
                    Document document = parser.apply(origin);
                    extractor.new MessageScanner(document).scan(document.body());
                }
            } catch (SmartyException e) {
                extractor.errors.add(e);
            }
        }
        Map<String, String> files = new HashMap<>();
        extractor.domains.forEach((domain, file) -> files.put(domain, file.text()));
        return new Extraction(files, extractor.errors, extractor.warnings);
    }

    /** The flag under which {@code msgfmt --check} compares placeholders, if the sentences are all of one style. */
    private static @Nullable String format(String sentences) {
        if (sentences.indexOf('%') < 0) {
            return null;
        }
        return BY_POSITION.matcher(sentences).matches()
                ? "php-format"
                : BY_NAME.matcher(sentences).matches() ? "python-format" : null;
    }

    private final class MessageScanner extends TreeScanner {
        private final Document document;

        MessageScanner(Document document) {
            this.document = document;
        }

        @Override
        protected void node(Node node) {
            if (node instanceof Node.Trans trans) {
                Sentence sentence = new Sentence(trans, document.source());
                collect(sentence.id(), sentence.plural(), trans.args(), true, trans.at());
            } else if (node instanceof Node.Tag tag && tag.name().equals("t") && tag.body() != null) {
                collect(bodyOf(tag.body(), tag.at()), Argument.find(tag.args(), "plural"), tag.args(), false, tag.at());
            } else if (node instanceof Node.SetFilter scope) {
                // These modifiers lack their value, so no argument of theirs is a message.
                scope.filters().forEach(filter -> scan(filter.children()));
                scan(scope.body());
                return;
            }
            super.node(node);
        }

        @Override
        protected void expr(Expr expr) {
            if (expr instanceof Expr.Modify modify
                    && modify.name().equals("trans")
                    && !modify.args().isEmpty()) {
                Expr id = modify.subject();
                collect(id, Argument.find(modify.args(), "plural"), modify.args(), true, id.at());
            }
            super.expr(expr);
        }

        private Expr bodyOf(List<Node> body, Position at) {
            StringBuilder text = new StringBuilder();
            for (Node node : body) {
                if (!(node instanceof Node.Text fixed)) {
                    return new Expr.Rendered(body, at);
                }
                text.append(fixed.text());
            }
            return new Expr.Literal(text.toString(), at);
        }

        private void collect(Expr written, @Nullable Expr plural, List<Argument> args, boolean formatted, Position at) {
            Expr context = Argument.find(args, "context");
            Expr domain = Argument.find(args, "domain");
            String id = Sentence.fixed(written);
            String file = Objects.requireNonNullElse(Sentence.fixed(domain), defaultDomain);
            if (id == null || isComputed(plural) || isComputed(context) || isComputed(domain)) {
                warn("this message is not extracted, as its text, context or domain is computed", at);
            } else if (domain != null && !DOMAIN.matcher(file).matches()) {
                warn("this message is not extracted, as the domain '" + file + "' is no file name", at);
            } else if (!id.isEmpty()) {
                Message message = new Message(file, Sentence.fixed(context), id, Sentence.fixed(plural));
                String format = formatted ? format(id + "\n" + message.plural()) : null;
                String first = domains.computeIfAbsent(file, name -> new PotFile())
                        .add(message, document.source().name(), at.line(), note(at), format)
                        .plural();
                if (plural != null && !Objects.equals(first, message.plural())) {
                    warn(
                            "this plural is not extracted, as the same message has the plural \"" + first
                                    + "\" elsewhere",
                            at);
                }
            }
        }

        private boolean isComputed(@Nullable Expr expression) {
            return expression != null && Sentence.fixed(expression) == null;
        }

        /** The comment for translators that ends on the message's line or the one before. */
        private @Nullable String note(Position at) {
            String note = null;
            for (Document.Comment comment : document.comments()) {
                String text = comment.text().strip();
                if (text.regionMatches(true, 0, NOTE, 0, NOTE.length())
                        && (comment.lastLine() == at.line() || comment.lastLine() == at.line() - 1)) {
                    note = text;
                }
            }
            return note;
        }

        private void warn(String reason, Position at) {
            warnings.add(document.source().error(reason, at));
        }
    }
}
