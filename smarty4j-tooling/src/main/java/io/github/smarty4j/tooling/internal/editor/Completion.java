package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.text.Ascii;
import io.github.smarty4j.tooling.internal.editor.Proposals.Proposal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides, from what is typed before the cursor, which kind of name is wanted. */
final class Completion {
    /** An editor filters a list as more is typed, but sending thousands of names takes longer than typing. */
    private static final int MOST = 500;

    private static final Pattern DECLARED_TYPE =
            Pattern.compile("@(?:var|model)[ \\t](?:.*[<,]\\s*|\\s*(?:\\$\\w+\\??\\s+)?)([\\w.]*)\\z");
    private static final Pattern TAG_NAME = Pattern.compile("\\s*(/?)([\\w.]*)");
    private static final Pattern OPENING = Pattern.compile("\\s*([\\w.]+)\\s");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([\\w-]+)\\s*=\\s*\\z");
    private static final Pattern AFTER_VALUE = Pattern.compile("[\\w'\")\\]}#]\\s+\\z");
    private static final Pattern FIRST_VALUE =
            Pattern.compile("(?:^\\s*\\w+\\s+|\\s(?:file|name)\\s*=\\s*)['\"]?([^\\s'\"=]+)(?:['\"]|\\s(?!\\s*=))");

    private final Analysis template;
    private final Candidates candidates;
    private final int cursor;

    private Completion(Analysis template, Candidates candidates, int cursor) {
        this.template = template;
        this.candidates = candidates;
        this.cursor = cursor;
    }

    static Proposals at(LiveProject project, IndexedSite site, Analysis template, TextPosition position) {
        int cursor = template.map().offset(position);
        TypedTag tag = TypedTag.at(template.text(), cursor, site.engine().settings());
        return tag == null
                ? Proposals.NONE
                : new Completion(template, new Candidates(project, site, template), cursor).in(tag);
    }

    private Proposals in(TypedTag tag) {
        String text = tag.text();
        if (tag.isComment()) {
            Matcher type = DECLARED_TYPE.matcher(text);
            return type.find() ? offer(type.group(1), candidates.classes()) : Proposals.NONE;
        } else if (!tag.interpolates()) {
            String special = text.charAt(tag.quote()) == '"' ? "[\\\\\"$]" : "[\\\\']";
            return offer(
                    text.substring(tag.quote() + 1),
                    values(text.substring(0, tag.quote())).map(value -> spelt(value, "", special)));
        }
        Matcher name = TAG_NAME.matcher(text);
        if (name.matches()) {
            return offer(
                    name.group(2), name.group(1).isEmpty() ? candidates.tags() : candidates.closingTag(tag.start()));
        }
        int start = text.length();
        while (start > 0 && (text.charAt(start - 1) > 127 || Ascii.isWord(text.charAt(start - 1)))) {
            start--;
        }
        return offer(text.substring(start), after(text.substring(0, start), tag.start()));
    }

    /** The names that may follow some text, which starts at an offset. */
    private Stream<Proposal> after(String before, int offset) {
        int word = offset + before.length();
        if (before.endsWith("::") || before.endsWith("::$")) {
            return candidates.staticMembers(before.replaceFirst("(?s).*?([\\w\\\\]*)::\\$?$", "$1"));
        } else if (before.endsWith("$")) {
            return candidates.variables(word);
        } else if (before.endsWith("$smarty.")) {
            return Candidates.reserved();
        } else if (before.endsWith(".")) {
            return candidates.members(word - 1, false);
        } else if (before.stripTrailing().endsWith("->")) {
            return candidates.members(
                    offset + before.replaceFirst("\\s*\\??->\\s*$", "").length(), true);
        } else if ((before.endsWith("|") && !before.endsWith("||")) || before.endsWith("|@")) {
            return candidates.modifiers();
        } else if (before.endsWith("@")) {
            return Candidates.loopProperties();
        }
        Matcher tag = OPENING.matcher(before);
        if (!tag.lookingAt() || !AFTER_VALUE.matcher(before).find()) {
            return unquotedValues(before);
        }
        Matcher first = FIRST_VALUE.matcher(before);
        Stream<Proposal> attributes = candidates
                .attributes(tag.group(1), first.find() ? first.group(1) : null)
                .filter(attribute -> !Pattern.compile("\\s" + Pattern.quote(attribute.name()) + "\\s*=")
                        .matcher(before)
                        .find());
        return Stream.concat(unquotedValues(before).filter(value -> value.category() != Category.TEMPLATE), attributes);
    }

    /** Outside a string, a value that is more than one word brings its own quotes. */
    private Stream<Proposal> unquotedValues(String before) {
        return values(before)
                .map(value -> value.name().matches("[A-Za-z_]\\w*") ? value : spelt(value, "'", "[\\\\']"));
    }

    private static Proposal spelt(Proposal value, String quote, String special) {
        return new Proposal(
                quote + value.name().replaceAll(special, "\\\\$0") + quote, value.category(), value.detail());
    }

    /** The names that may be the value which starts after some text. */
    private Stream<Proposal> values(String before) {
        Matcher tag = OPENING.matcher(before);
        Matcher attribute = ATTRIBUTE.matcher(before);
        if (!tag.lookingAt()) {
            return Stream.empty();
        }
        String name = attribute.find()
                ? attribute.group(1)
                : before.substring(tag.end()).isBlank() ? "" : "?";
        return switch (tag.group(1) + " " + name) {
            case "include ", "include file", "extends ", "extends file", "component ", "component file" ->
                candidates.templates();
            case "block ", "block name" -> candidates.blocks();
            case "call ", "call name" -> candidates.functions();
            case "slot ", "slot name" -> candidates.slots(cursor);
            case "message ", "message code" -> candidates.messageKeys();
            default -> candidates.choices(tag.group(1), name);
        };
    }

    private Proposals offer(String typed, Stream<Proposal> proposals) {
        Set<String> seen = new HashSet<>();
        List<Proposal> all = proposals
                .filter(each -> seen.add(each.category() == Category.METHOD ? each.detail() : each.name()))
                .toList();
        TextRange replaced = template.map().range(cursor - typed.length(), cursor);
        if (all.size() <= MOST) {
            return new Proposals(replaced, all, false);
        }
        String wanted = typed.toLowerCase(Locale.ROOT);
        return new Proposals(
                replaced,
                all.stream()
                        .filter(each -> each.name().toLowerCase(Locale.ROOT).contains(wanted))
                        .sorted(Comparator.comparing(each -> !each.name().startsWith(typed)))
                        .limit(MOST)
                        .toList(),
                true);
    }
}
