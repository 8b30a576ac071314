package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.bind.member.Parameter;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Tree;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.editor.Proposals.Proposal;
import io.github.smarty4j.tooling.internal.types.TypeMember;
import io.github.smarty4j.tooling.internal.types.ValueType;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the names of each kind that one template can use. */
final class Candidates {
    private final LiveProject project;
    private final IndexedSite site;
    private final Analysis template;
    private final Registrations registered;

    Candidates(LiveProject project, IndexedSite site, Analysis template) {
        this.project = project;
        this.site = site;
        this.template = template;
        this.registered = site.engine().registrations();
    }

    /** In the order in which they win when names clash. */
    Stream<Proposal> tags() {
        return Stream.of(
                        registered.tagNames().stream().map(name -> {
                            Plugin plugin = plugin(name);
                            return new Proposal(name, Category.TAG, plugin == null ? "" : Signatures.of(plugin));
                        }),
                        OwnTag.ALL.values().stream()
                                .map(tag -> new Proposal(tag.name(), Category.KEYWORD, tag.synopsis())),
                        functions(),
                        plain(Category.TAG, site.components()),
                        plain(Category.VARIABLE, registered.objectNames()),
                        plain(Category.CLASS, registered.classAliases()))
                .flatMap(group -> group);
    }

    /** The name of the innermost tag whose body an offset is in. */
    Stream<Proposal> closingTag(int offset) {
        List<String> open = template.around(offset).stream()
                .filter(tree -> tree instanceof Node && tree.at().caret() < offset)
                .filter(tree -> !(tree instanceof Node.Text || tree instanceof Node.Broken))
                .map(tree -> template.tagName((Node) tree))
                .toList();
        return plain(Category.KEYWORD, open.subList(Math.max(0, open.size() - 1), open.size()));
    }

    /** Takes the tag's first value, which for an include or a call says what it runs. */
    Stream<Proposal> attributes(String tag, @Nullable String first) {
        Plugin plugin = plugin(tag);
        OwnTag own = OwnTag.named(tag);
        if (plugin != null) {
            return Stream.concat(
                    plugin.parameters().stream()
                            .filter(parameter -> parameter.role() == Parameter.Role.VALUE)
                            .map(parameter ->
                                    new Proposal(parameter.name(), Category.ATTRIBUTE, Signatures.of(parameter))),
                    plain(Category.ATTRIBUTE, MapAttributes.of(plugin)));
        } else if (own == null) {
            Origin component = component(tag);
            return (component == null ? site.functionParameters(tag) : site.parameters(component)).stream();
        }
        Origin file = first == null || !own.attributes().contains("file") || tag.equals("extends")
                ? null
                : site.find(new Subject.TemplateName(first, false), template.origin());
        List<Proposal> passed = file != null
                ? site.parameters(file)
                : first != null && tag.equals("call") ? site.functionParameters(first) : List.of();
        return Stream.concat(passed.stream(), plain(Category.ATTRIBUTE, own.attributes()));
    }

    /** The values that a component lists for a parameter. */
    Stream<Proposal> choices(String tag, String attribute) {
        return Stream.ofNullable(signature(component(tag)))
                .flatMap(signature -> signature.parameters().stream())
                .filter(parameter -> parameter.name().equals(attribute))
                .flatMap(parameter -> plain(Category.KEYWORD, parameter.type().choices()));
    }

    /** The slots of the component whose call an offset is in. */
    Stream<Proposal> slots(int offset) {
        String file = null;
        for (Tree tree : template.around(offset)) {
            file = tree instanceof Node.Include call ? Expr.text(call.file()) : file;
        }
        Origin called = file == null ? null : site.find(new Subject.TemplateName(file, false), template.origin());
        return Stream.ofNullable(signature(called))
                .flatMap(signature -> signature.slots().stream())
                .map(slot -> new Proposal(slot.name(), Category.BLOCK, slot.optional() ? "optional" : ""));
    }

    Stream<Proposal> modifiers() {
        return Stream.concat(
                registered.modifierNames().stream().map(name -> {
                    Plugin plugin = registered.modifier(name);
                    return new Proposal(name, Category.MODIFIER, plugin == null ? "" : Signatures.of(plugin));
                }),
                plain(Category.MODIFIER, List.of("raw")));
    }

    /** Those that are known to be set, and those that the template reads elsewhere and so must be given. */
    Stream<Proposal> variables(int offset) {
        TextPosition typing = template.map().range(offset, offset).start();
        List<Occurrence> all = site.occurrences(template.origin());
        Set<Subject> bound = all.stream()
                .filter(Occurrence::defines)
                .map(Occurrence::subject)
                .collect(Collectors.toSet());
        return Stream.of(
                        template.types().variablesAt(offset).entrySet().stream()
                                .map(known -> new Proposal(
                                        known.getKey(), Category.VARIABLE, Signatures.of(known.getValue()))),
                        names(
                                all.stream()
                                        .filter(each -> !bound.contains(each.subject())
                                                && !each.range().touches(typing)),
                                Category.VARIABLE),
                        plain(Category.VARIABLE, List.of("smarty")))
                .flatMap(group -> group);
    }

    /** The members of the value that ends at an offset. */
    Stream<Proposal> members(int end, boolean arrow) {
        Expr owner = null;
        for (Tree tree : template.around(end + 1)) {
            Expr target = tree instanceof Expr.Index index
                    ? index.target()
                    : tree instanceof Expr.Property property
                            ? property.target()
                            : tree instanceof Expr.MethodCall call ? call.target() : null;
            owner = target != null && target.at().end() <= end ? target : owner;
        }
        ValueType type =
                owner == null ? ValueType.Special.UNKNOWN : template.types().typeOf(owner);
        Stream<Proposal> keys = type.options().stream()
                .flatMap(option ->
                        option instanceof ValueType.Table table ? table.fields().entrySet().stream() : Stream.empty())
                .map(field -> new Proposal(field.getKey(), Category.PROPERTY, Signatures.of(field.getValue())));
        return Stream.concat(
                site.members().members(type).stream()
                        .filter(member -> arrow || member.kind() == TypeMember.Kind.PROPERTY)
                        .map(Candidates::member),
                arrow ? Stream.empty() : keys);
    }

    Stream<Proposal> staticMembers(String alias) {
        return Stream.ofNullable(registered.staticClass(alias))
                .flatMap(type -> site.members().staticMembers(type).stream())
                .map(Candidates::member);
    }

    private static Proposal member(TypeMember member) {
        return member.kind() == TypeMember.Kind.METHOD || member.kind() == TypeMember.Kind.STATIC_METHOD
                ? new Proposal(member.name(), Category.METHOD, Signatures.of(member.member(), member.type()))
                : new Proposal(member.name(), Category.PROPERTY, Signatures.of(member.type()));
    }

    static Stream<Proposal> reserved() {
        return Stream.concat(
                        Stream.of("foreach", "section", "config", "const", "block"),
                        Stream.of(Expr.Special.values()).map(name -> name.name().toLowerCase(Locale.ROOT)))
                .map(name -> new Proposal(name, Category.PROPERTY, ""));
    }

    static Stream<Proposal> loopProperties() {
        return plain(Category.PROPERTY, List.of("key", "index", "iteration", "first", "last", "total", "show"));
    }

    Stream<Proposal> templates() {
        return plain(Category.TEMPLATE, site.names());
    }

    /** The blocks of the template's ancestors, each with the nearest that has it. */
    Stream<Proposal> blocks() {
        return site.ancestors(template.origin()).stream()
                .flatMap(ancestor -> names(site.occurrences(ancestor).stream(), Category.BLOCK)
                        .map(block -> new Proposal(block.name(), Category.BLOCK, ancestor.name())));
    }

    Stream<Proposal> functions() {
        return plain(Category.FUNCTION, site.functions());
    }

    Stream<Proposal> messageKeys() {
        return plain(Category.MESSAGE, project.messageKeys());
    }

    Stream<Proposal> classes() {
        return plain(Category.CLASS, project.classNames());
    }

    private @Nullable Plugin plugin(String tag) {
        Plugin function = registered.function(tag);
        return function != null ? function : registered.block(tag);
    }

    private @Nullable Origin component(String tag) {
        String name = site.engine().templates().component(tag);
        return name == null ? null : site.find(new Subject.TemplateName(name, false), template.origin());
    }

    private @Nullable Signature signature(@Nullable Origin component) {
        return component == null ? null : site.signature(component);
    }

    private static Stream<Proposal> names(Stream<Occurrence> occurrences, Category category) {
        return occurrences.flatMap(each -> each.subject() instanceof Subject.Named named && named.category() == category
                ? Stream.of(new Proposal(named.name(), category, ""))
                : Stream.empty());
    }

    private static Stream<Proposal> plain(Category category, Collection<String> names) {
        return names.stream().map(name -> new Proposal(name, category, ""));
    }
}
