package io.github.smarty4j.tooling.internal.editor;

import io.github.smarty4j.internal.source.Origin;
import io.github.smarty4j.tooling.internal.editor.Proposals.Proposal;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes and follows the name under a cursor. */
public final class Navigation {
    private final LiveProject project;
    private final IndexedSite site;
    private final Origin origin;

    /** Several where a member is overloaded, or its owner may have several types. */
    private final List<Occurrence> here;

    /** A signature or a type, for the name in a range. */
    public record Description(TextRange range, String text) {}

    private record Found(Origin template, Occurrence occurrence) {}

    Navigation(LiveProject project, IndexedSite site, Origin origin, TextPosition cursor) {
        this.project = project;
        this.site = site;
        this.origin = origin;
        List<Occurrence> touched = site.occurrences(origin).stream()
                .filter(each -> each.range().touches(cursor))
                .toList();
        TextRange innermost =
                touched.isEmpty() ? null : touched.get(touched.size() - 1).range();
        List<Occurrence> same =
                touched.stream().filter(each -> each.range().equals(innermost)).toList();
        // The type of a @model is also where each of its variables is declared, and an assigned variable is also used.
        boolean java = !same.isEmpty() && !(same.get(0).subject() instanceof Subject.Named);
        this.here = java
                ? same.stream()
                        .filter(each -> !(each.subject() instanceof Subject.Named))
                        .toList()
                : same.stream().limit(1).toList();
    }

    public Optional<Description> describe() {
        String text = here.stream().map(this::describe).distinct().collect(Collectors.joining("\n"));
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(new Description(here.get(0).range(), text));
    }

    private String describe(Occurrence occurrence) {
        Subject subject = occurrence.subject();
        if (subject instanceof Subject.JavaMember java) {
            return Signatures.of(java.member(), occurrence.type());
        } else if (subject instanceof Subject.JavaClass java) {
            return java.type().toGenericString();
        } else if (subject instanceof Subject.PluginCall call) {
            return Signatures.of(call.plugin());
        } else if (subject instanceof Subject.TemplateName name) {
            Origin found = site.find(name, origin);
            return found == null ? "" : call(found.name(), site.parameters(found));
        }
        Subject.Named named = (Subject.Named) subject;
        return switch (named.category()) {
            case VARIABLE -> Signatures.variable(named.name(), occurrence.type());
            case FUNCTION ->
                site.functions().contains(named.name())
                        ? "function " + call(named.name(), site.functionParameters(named.name()))
                        : "";
            case KEYWORD -> Objects.requireNonNull(OwnTag.named(named.name())).synopsis();
            case BLOCK ->
                "block " + named.name()
                        + definitions(site.ancestors(origin), named)
                                .findFirst()
                                .map(found -> ", overrides that of "
                                        + found.template().name())
                                .orElse("");
            default -> "";
        };
    }

    private static String call(String name, List<Proposal> parameters) {
        return parameters.isEmpty()
                ? name
                : parameters.stream().map(Proposal::detail).collect(Collectors.joining(", ", name + "(", ")"));
    }

    public List<Target> definitions() {
        return here.stream().flatMap(this::definitions).distinct().toList();
    }

    private Stream<Target> definitions(Occurrence occurrence) {
        Subject subject = occurrence.subject();
        if (subject instanceof Subject.JavaMember java) {
            return project.sources().find(java.member()).stream();
        } else if (subject instanceof Subject.JavaClass java) {
            return project.sources().find(java.type()).stream();
        } else if (subject instanceof Subject.PluginCall call) {
            return Stream.ofNullable(call.plugin().method()).flatMap(method -> project.sources().find(method).stream());
        } else if (subject instanceof Subject.TemplateName name) {
            return Stream.ofNullable(site.find(name, origin)).flatMap(found -> target(found, TextRange.TOP));
        }
        Subject.Named named = (Subject.Named) subject;
        Stream<Found> found = switch (named.category()) {
            case BLOCK -> definitions(site.ancestors(origin), named).limit(1);
            case FUNCTION ->
                definitions(List.of(origin), named).findAny().isPresent()
                        ? definitions(List.of(origin), named)
                        : definitions(site.all(), named);
            case VARIABLE ->
                definitions(List.of(origin), named)
                        .filter(each -> each.occurrence()
                                        .range()
                                        .start()
                                        .compareTo(occurrence.range().start())
                                <= 0)
                        .reduce((earlier, later) -> later)
                        .or(() -> definitions(site.lineage(origin), named).findFirst())
                        .stream();
            default -> Stream.empty();
        };
        return found.flatMap(this::target);
    }

    /** Variables are searched for in their own template, blocks in those with a common ancestor, and the rest in all. */
    public List<Target> references(boolean withDefinitions) {
        return here.stream()
                .flatMap(occurrence -> references(occurrence.subject(), withDefinitions))
                .distinct()
                .sorted(Comparator.comparing(Target::file)
                        .thenComparing(target -> target.range().start()))
                .toList();
    }

    private Stream<Target> references(Subject subject, boolean withDefinitions) {
        Category category = subject instanceof Subject.Named named ? named.category() : null;
        Stream<Found> found;
        if (subject instanceof Subject.TemplateName name) {
            Origin wanted = site.find(name, origin);
            String file = wanted == null
                    ? null
                    : wanted.name().substring(wanted.name().lastIndexOf('/') + 1);
            found = search(
                            site.all(),
                            each -> file != null
                                    && each instanceof Subject.TemplateName other
                                    && other.name().endsWith(file))
                    .filter(each -> Objects.equals(
                            wanted,
                            site.find((Subject.TemplateName) each.occurrence().subject(), each.template())));
        } else if (category == Category.BLOCK) {
            Set<Origin> family = site.ancestors(origin);
            family.add(origin);
            return search(site.all(), subject::equals)
                    .filter(each -> family.contains(each.template())
                            || !Collections.disjoint(family, site.ancestors(each.template())))
                    .flatMap(this::target);
        } else {
            found = search(category == Category.VARIABLE ? List.of(origin) : site.all(), subject::equals);
        }
        List<Found> all = found.toList();
        Set<Target> definitions = all.stream()
                .filter(each -> each.occurrence().defines())
                .flatMap(this::target)
                .collect(Collectors.toSet());
        return all.stream().flatMap(this::target).filter(target -> withDefinitions || !definitions.contains(target));
    }

    private Stream<Found> definitions(Collection<Origin> templates, Subject subject) {
        return search(templates, subject::equals)
                .filter(found -> found.occurrence().defines());
    }

    private Stream<Found> search(Collection<Origin> templates, Predicate<Subject> wanted) {
        return templates.stream()
                .flatMap(template -> site.occurrences(template).stream()
                        .filter(occurrence -> wanted.test(occurrence.subject()))
                        .map(occurrence -> new Found(template, occurrence)));
    }

    private Stream<Target> target(Found found) {
        return target(found.template(), found.occurrence().range());
    }

    private Stream<Target> target(Origin template, TextRange range) {
        return Stream.ofNullable(project.file(template)).map(file -> new Target(file, range));
    }
}
