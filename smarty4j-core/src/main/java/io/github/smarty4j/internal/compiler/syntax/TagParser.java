package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.TemplateSyntaxException;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads bodies, and hands each tag to the rule for its family. */
final class TagParser {
    /** Smarty's own tags, which are written in any letter case and which no plugin replaces. */
    private static final Set<String> OWN = Set.of(
            "if",
            "elseif",
            "else",
            "foreach",
            "foreachelse",
            "section",
            "sectionelse",
            "for",
            "forelse",
            "while",
            "break",
            "continue",
            "assign",
            "append",
            "capture",
            "config_load",
            "include",
            "extends",
            "block",
            "function",
            "call",
            "eval",
            "setfilter",
            "nocache",
            "ldelim",
            "rdelim");

    /** Paired tags that Smarty 5 does not have. They give way to plugins and template functions of the same name. */
    private static final Set<String> ADDED_PAIRS = Set.of("switch", "component", "cache");

    private final Parser parser;
    private final SourceCursor in;
    private final TagPrescan survey;
    private final ConditionTags conditions;
    private final LoopTags loops;
    private final ValueTags values;
    private final CompositionTags composition;
    private final PluginTags plugins;
    private final List<Head> open = new ArrayList<>();
    private @Nullable Content content;
    private int enclosingLoops;

    /** Where the name starts of the last tag that stood in an expression. */
    private int valueStart = -1;

    /** A body, and the tag that ended it: a branch such as {@code else}, or else the closing tag. */
    record Part(List<Node> nodes, Head end) {
        boolean endsWith(String branch) {
            return end.name().equals(branch);
        }
    }

    TagParser(Parser parser, SourceCursor in) {
        this.parser = parser;
        this.in = in;
        this.survey = parser.survey;
        this.conditions = new ConditionTags(parser, in);
        this.loops = new LoopTags(parser, in);
        this.values = new ValueTags(parser, in);
        this.composition = new CompositionTags(parser, in);
        this.plugins = new PluginTags(parser, in);
    }

    static Set<String> ownNames() {
        return OWN;
    }

    /** Reads a whole template or string. */
    List<Node> all(Content text) {
        Content outer = content;
        int outerLoops = enclosingLoops;
        content = text;
        enclosingLoops = 0;
        Nodes out = new Nodes();
        while (text.readUntilTag(out)) {
            in.open();
            tag(out);
        }
        content = outer;
        enclosingLoops = outerLoops;
        return out.toList();
    }

    /** Reads a tag that stands in an expression. Its value is what it prints. */
    Expr asValue() {
        int outerLoops = enclosingLoops;
        enclosingLoops = 0;
        Position at = in.position();
        Nodes out = new Nodes();
        in.open();
        valueStart = in.offset();
        tag(out);
        enclosingLoops = outerLoops;
        return new Expr.Rendered(out.toList(), at);
    }

    /** Reads a body up to one of the tag's branches or its closing tag, and stops after the name of that. */
    Part part(Head tag, String... branches) {
        Content text = content;
        if (text == null) {
            throw in.error(in.tag(tag.name()) + " cannot be used here", tag.at());
        }
        open.add(tag);
        Nodes out = new Nodes();
        while (text.readUntilTag(out)) {
            in.open();
            Head end = ending(tag, branches);
            if (end != null) {
                open.remove(open.size() - 1);
                return new Part(out.toList(), end);
            }
            tag(out);
        }
        throw in.error("unclosed " + in.tag(tag.name()) + ": expected " + in.tag("/" + tag.name()), tag.at());
    }

    private @Nullable Head ending(Head tag, String[] branches) {
        String closer = "/" + tag.name();
        if (in.isKeyword(in.offset(), closer) && (OWN.contains(tag.name()) || in.at(closer))) {
            return take(closer);
        }
        for (String branch : branches) {
            if (in.isKeyword(in.offset(), branch)) {
                return take(branch);
            }
        }
        return null;
    }

    private Head take(String name) {
        Head head = new Head(name, in.position());
        in.skip(name.length());
        return head;
    }

    /** As {@link #part}, for the body of a loop. */
    Part loopPart(Head tag, String... branches) {
        enclosingLoops++;
        Part part = part(tag, branches);
        enclosingLoops--;
        return part;
    }

    /** As {@link #part}, for a body that runs apart from the loops around it, which no jump can leave. */
    Part detachedPart(Head tag, String... branches) {
        int outerLoops = enclosingLoops;
        enclosingLoops = 0;
        Part part = part(tag, branches);
        enclosingLoops = outerLoops;
        return part;
    }

    /** Reads a detached body and its closing tag, dropping a newline after each end or keeping it. */
    List<Node> detachedBody(Head tag, boolean dropNewlines) {
        dropNewline(dropNewlines);
        List<Node> body = detachedPart(tag).nodes();
        in.close();
        dropNewline(dropNewlines);
        return body;
    }

    /** Reads the attributes and right delimiter of a tag. */
    Attributes attributes(Head tag) {
        return new Attributes(parser, in.tag(tag.name()), tag.at());
    }

    /** Takes the right delimiter of a tag after which a newline is dropped. */
    void closeLine() {
        in.close();
        dropNewline(true);
    }

    void dropNewline(boolean drop) {
        if (content != null) {
            content.dropNewline(drop);
        }
    }

    boolean dropsNewline() {
        return content instanceof TemplateText text && text.dropsNewline();
    }

    boolean inString() {
        return content instanceof QuotedText;
    }

    int enclosingLoops() {
        return enclosingLoops;
    }

    boolean inBlock() {
        for (Head tag : open) {
            if (tag.name().equals("block")) {
                return true;
            }
        }
        return false;
    }

    private void tag(Nodes out) {
        int mark = parser.nesting.enter();
        Node node = in.peek() == '/' ? strayClosingTag() : opening();
        if (node != null) {
            out.add(node);
        }
        parser.nesting.leave(mark);
    }

    private @Nullable Node strayClosingTag() {
        Position at = in.position();
        in.skip(1);
        String name = in.name("a tag's name");
        if (name.equalsIgnoreCase("setfilter")) {
            values.endFilter();
            return null;
        }
        throw misplaced("/" + name, at);
    }

    private TemplateSyntaxException misplaced(String name, Position at) {
        if (valueStart == in.offset() - name.length()) {
            return in.error("unexpected " + in.tag(name) + " inside another tag: is a delimiter doubled?", at);
        }
        if (open.isEmpty()) {
            return in.error("unexpected " + in.tag(name) + ": no tag is open", at);
        }
        Head inner = open.get(open.size() - 1);
        return in.error(
                "unexpected " + in.tag(name) + ": expected " + in.tag("/" + inner.name()) + " for the "
                        + in.tag(inner.name()) + " of line " + inner.at().line(),
                at);
    }

    private @Nullable Node opening() {
        String name = in.peekName();
        String lower = name.toLowerCase(Locale.ROOT);
        int end = in.offset() + name.length();
        boolean member = !in.closesAt(end) && in.text().startsWith("->", end);
        if (name.isEmpty() || in.charAt(end) == '\\' || in.text().startsWith("::", end)) {
            return values.print();
        }
        if (member) {
            return plugins.objectTag(take(name));
        }
        if (OWN.contains(lower) && (lower.equals(name) || !plugins.isTaken(name))) {
            return own(permitted(take(lower)));
        }
        if (startsExpression(name, end)) {
            return values.print();
        }
        Head tag = permitted(take(name));
        Node added = added(tag);
        return added != null ? added : plugins.tag(tag);
    }

    /** Returns a tag that the security policy allows, and refuses any other. */
    Head permitted(Head tag) {
        try {
            parser.vocabulary.checkTag(tag.name());
            return tag;
        } catch (SmartyException e) {
            throw in.error(e.getReason(), tag.at());
        }
    }

    /** Tells whether the word that starts a tag is a value or a call, and not the tag's name. */
    private boolean startsExpression(String word, int end) {
        int next = in.afterSpace(end);
        if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false") || word.equalsIgnoreCase("null")) {
            return true;
        }
        if (ADDED_PAIRS.contains(word) && survey.closes(word)) {
            return false;
        }
        if (!in.closesAt(next) && in.charAt(next) == '(') {
            return true;
        }
        if (parser.vocabulary.isConstant(word) || word.equalsIgnoreCase("not")) {
            return !plugins.isTaken(word);
        }
        int start = in.offset();
        in.moveTo(end);
        boolean operator = Infix.take(in) != null && !plugins.isTaken(word);
        in.moveTo(start);
        return operator;
    }

    private @Nullable Node own(Head tag) {
        return switch (tag.name()) {
            case "if" -> conditions.ifTag(tag);
            case "foreach" -> loops.foreach(tag);
            case "section" -> loops.section(tag);
            case "for" -> loops.forTag(tag);
            case "while" -> loops.whileTag(tag);
            case "break", "continue" -> loops.jump(tag);
            case "assign", "append" -> values.assign(tag);
            case "capture" -> values.capture(tag);
            case "config_load" -> values.configLoad(tag);
            case "setfilter" -> {
                values.startFilter();
                yield null;
            }
            case "nocache" -> values.nocache(tag);
            case "ldelim", "rdelim" -> values.delimiter(tag);
            case "include" -> composition.include(tag);
            case "extends" -> composition.extendsTag(tag);
            case "block" -> composition.block(tag);
            case "function" -> plugins.function(tag);
            case "call" -> plugins.call(tag);
            case "eval" -> composition.eval(tag);
            default -> throw misplaced(tag.name(), tag.at());
        };
    }

    /** Reads a tag that Smarty 5 lacks: one of ours, or one of its earlier versions. Returns null for any other. */
    private @Nullable Node added(Head tag) {
        String name = tag.name();
        if (plugins.isTaken(name) || (ADDED_PAIRS.contains(name) && !survey.closes(name))) {
            return null;
        }
        return switch (name) {
            case "switch" -> conditions.switchTag(tag);
            case "component" -> composition.component(tag);
            case "cache" -> plugins.cache(tag);
            case "trans" -> plugins.trans(tag);
            case "local" -> variableFollows() ? values.local(tag) : null;
            case "make_nocache" -> values.makeNocache(tag);
            case "insert" -> plugins.insert(tag);
            case "parent", "block_parent", "child", "block_child" ->
                inBlock() && in.atClose() ? composition.blockContent(tag) : null;
            default -> null;
        };
    }

    private boolean variableFollows() {
        return in.charAt(in.afterSpace(in.offset())) == '$';
    }
}
