package io.github.smarty4j.internal.compiler.syntax;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    private final TagPrescan prescan;
    private final ConditionTags conditions;
    private final LoopTags loops;
    private final ValueTags values;
    private final CompositionTags composition;
    private final PluginTags plugins;
    final SlotTags slots;
    final DeclarationTags declarations;
    private final List<Head> open = new ArrayList<>();
    private final Map<String, @Nullable String> components = new HashMap<>();
    private @Nullable Content content;
    private int enclosingLoops;

    /** Whether the cursor is in the body of a component's call, with at most {@code {if}} tags between. */
    private boolean inCall;

    /** Whether the cursor is within another tag, in a string or a value. A failure there gives up that tag too. */
    private boolean nested;

    /** The tags whose pairing has been reported as wrong, so that the other half is not reported too. */
    private final Set<String> excused = new HashSet<>();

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
        this.prescan = parser.prescan;
        this.conditions = new ConditionTags(parser, in);
        this.loops = new LoopTags(parser, in);
        this.values = new ValueTags(parser, in);
        this.composition = new CompositionTags(parser, in);
        this.plugins = new PluginTags(parser, in);
        this.slots = new SlotTags(parser, in);
        this.declarations = new DeclarationTags(parser, in);
    }

    static Set<String> ownNames() {
        return OWN;
    }

    /** Reads a whole template or string. */
    List<Node> all(Content text) {
        Content outer = content;
        int outerLoops = enclosingLoops;
        boolean outerNested = nested;
        boolean outerInCall = inCall;
        inCall = false;
        content = text;
        nested = text instanceof QuotedText;
        enclosingLoops = 0;
        Nodes out = new Nodes();
        while (openNext(text, out)) {
            tag(out);
        }
        content = outer;
        nested = outerNested;
        inCall = outerInCall;
        enclosingLoops = outerLoops;
        return out.toList();
    }

    private boolean openNext(Content text, Nodes out) {
        if (!nested) {
            in.resume();
        }
        if (!text.readUntilTag(out)) {
            return false;
        }
        in.open();
        if (!nested) {
            in.startTag();
        }
        return true;
    }

    /** Reads a tag that stands in an expression. Its value is what it prints. */
    Expr asValue() {
        int outerLoops = enclosingLoops;
        boolean outerNested = nested;
        boolean outerInCall = inCall;
        inCall = false;
        enclosingLoops = 0;
        nested = true;
        Position at = in.position();
        Nodes out = new Nodes();
        in.open();
        valueStart = in.offset();
        tag(out);
        enclosingLoops = outerLoops;
        nested = outerNested;
        inCall = outerInCall;
        return new Expr.Rendered(out.toList(), in.span(at));
    }

    /** Reads a body up to one of the tag's branches or its closing tag, and stops after the name of that. */
    Part part(Head tag, String... branches) {
        Content text = content;
        if (text == null) {
            in.fail(in.tag(tag.name()) + " cannot be used here", tag.at());
            return new Part(List.of(), new Head("/" + tag.name(), tag.at()));
        }
        open.add(tag);
        boolean outerInCall = inCall;
        inCall = List.of(branches).contains("slot") || (inCall && tag.name().equals("if"));
        Nodes out = new Nodes();
        Head end = null;
        while (end == null) {
            end = openNext(text, out) ? ending(tag, branches) : unclosed(tag, out);
            if (end == null && closesOuterTag()) {
                end = cutShort(tag, out);
            } else if (end == null) {
                tag(out);
            }
        }
        open.remove(open.size() - 1);
        inCall = outerInCall;
        return new Part(out.toList(), end);
    }

    private Head unclosed(Head tag, Nodes out) {
        if (!excused.remove(tag.name())) {
            in.report("unclosed " + in.tag(tag.name()) + ": expected " + in.tag("/" + tag.name()), tag.at());
        }
        if (nested) {
            in.skipTag();
        }
        return endAt(in.offset(), tag, out);
    }

    private boolean closesOuterTag() {
        for (int i = 0; !nested && in.peek() == '/' && i < open.size() - 1; i++) {
            if (in.isKeyword(in.offset() + 1, open.get(i).name())) {
                return true;
            }
        }
        return false;
    }

    /** Ends a body before the closing tag of a tag around it, which is then read again. */
    private Head cutShort(Head tag, Nodes out) {
        Position at = in.tagPosition();
        in.skip(1);
        in.report(misplaced("/" + in.name("a tag's name")), in.span(at));
        excused.add(tag.name());
        return endAt(at.start(), tag, out);
    }

    /** Stands in for a closing tag that is missing. */
    private Head endAt(int index, Head tag, Nodes out) {
        in.stop(index);
        out.add(new Node.Broken(List.of(), in.position()));
        return new Head("/" + tag.name(), in.position());
    }

    private @Nullable Head ending(Head tag, String[] branches) {
        String closer = "/" + tag.name();
        if (in.isKeyword(in.offset(), closer) && (OWN.contains(tag.name()) || in.at(closer))) {
            return take(closer);
        }
        for (String branch : branches) {
            if (in.isKeyword(in.offset(), branch) && compoundComponent() == null) {
                return take(branch);
            }
        }
        return null;
    }

    private Head take(String name) {
        Position at = in.tagPosition();
        in.skip(name.length());
        return new Head(name, in.span(at));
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

    /** Reads the body of a component's call up to its next {@code {slot}}. */
    Part callPart(Head tag) {
        return detachedPart(tag, "slot");
    }

    /** Reads a detached body and its closing tag. */
    List<Node> detachedBody(Head tag) {
        List<Node> body = detachedPart(tag).nodes();
        in.close();
        return body;
    }

    /** Reads the attributes and right delimiter of a tag. */
    Attributes attributes(Head tag) {
        return new Attributes(parser, in.tag(tag.name()), tag.at());
    }

    /** As {@link #attributes}, for a tag that may end in {@code as $a, $b}. */
    Attributes attributesWithVariables(Head tag) {
        return new Attributes(parser, in.tag(tag.name()), tag.at(), true);
    }

    Node bareCall(Head tag, Attributes attributes) {
        return plugins.bareCall(tag, attributes);
    }

    boolean atTop() {
        return open.isEmpty() && !nested;
    }

    boolean inString() {
        return content instanceof QuotedText;
    }

    int enclosingLoops() {
        return enclosingLoops;
    }

    boolean inBlock() {
        return isInside("block");
    }

    boolean isInside(String name) {
        for (Head tag : open) {
            if (tag.name().equals(name)) {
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
        Position at = in.tagPosition();
        in.skip(1);
        String name = in.name("a tag's name");
        if (name.equalsIgnoreCase("setfilter")) {
            values.endFilter();
            return null;
        }
        if (!excused.remove(name)) {
            in.report(misplaced("/" + name), in.span(at));
            if (!open.isEmpty() && !prescan.closes(open.get(open.size() - 1).name())) {
                excused.add(open.get(open.size() - 1).name());
            }
        }
        in.skipTag();
        return new Node.Broken(List.of(), in.span(at));
    }

    private String misplaced(String name) {
        if (valueStart == in.offset() - name.length()) {
            return "unexpected " + in.tag(name) + " inside another tag: is a delimiter doubled?";
        }
        if (open.isEmpty()) {
            return "unexpected " + in.tag(name) + ": no tag is open";
        }
        Head inner = open.get(open.size() - 1);
        return "unexpected " + in.tag(name) + ": expected " + in.tag("/" + inner.name()) + " for the "
                + in.tag(inner.name()) + " of line " + inner.at().line();
    }

    /** Gives up a tag that cannot stand here, and reads its body if it has one. */
    Node refuse(Head tag, String reason, boolean paired) {
        in.fail(reason, tag.at());
        return new Node.Broken(paired ? detachedBody(tag) : List.of(), in.span(tag.at()));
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
        String file = compoundComponent();
        if (file != null) {
            return composition.ownTag(permitted(take(compoundName())), file);
        }
        if (OWN.contains(lower) && (lower.equals(name) || !plugins.isTaken(name))) {
            return own(permitted(take(lower)));
        }
        if (startsExpression(name, end)) {
            return values.print();
        }
        Head tag = permitted(take(name));
        Node added = added(tag);
        if (added != null) {
            return added;
        }
        file = plugins.isTaken(name) ? null : component(name);
        return file != null ? composition.ownTag(tag, file) : plugins.tag(tag);
    }

    private String compoundName() {
        return in.text().substring(in.offset(), prescan.afterComponentName(in.offset()));
    }

    /** The component that a name such as {@code default-avatar} calls, whatever its first word means alone. */
    private @Nullable String compoundComponent() {
        String name = compoundName();
        return name.length() == in.peekName().length() ? null : component(name);
    }

    private @Nullable String component(String name) {
        if (!components.containsKey(name)) {
            components.put(name, parser.vocabulary.component(name));
        }
        return components.get(name);
    }

    /** Reports a tag that the security policy does not allow. */
    Head permitted(Head tag) {
        try {
            parser.vocabulary.checkTag(tag.name());
        } catch (SmartyException e) {
            in.report(e.getReason(), tag.at());
        }
        return tag;
    }

    /** Tells whether the word that starts a tag is a value or a call, and not the tag's name. */
    private boolean startsExpression(String word, int end) {
        int next = in.afterSpace(end);
        if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false") || word.equalsIgnoreCase("null")) {
            return true;
        }
        if (ADDED_PAIRS.contains(word) && prescan.closes(word)) {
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
            default -> refuse(tag, misplaced(tag.name()), false);
        };
    }

    /** Reads a tag that Smarty 5 lacks: one of ours, or one of its earlier versions. Returns null for any other. */
    private @Nullable Node added(Head tag) {
        String name = tag.name();
        if (plugins.isTaken(name) || (ADDED_PAIRS.contains(name) && !prescan.closes(name))) {
            return null;
        }
        return switch (name) {
            case "switch" -> conditions.switchTag(tag);
            case "component" -> composition.component(tag);
            case "slot" -> inCall ? slots.slot(tag, true) : null;
            case "params" -> declarations.parameters(tag);
            case "slots" -> declarations.slots(tag);
            case "yield" -> declarations.yieldTag(tag);
            case "attrs" -> declarations.attributes(tag);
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
