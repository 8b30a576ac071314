package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.Location;
import io.github.smarty4j.internal.bind.component.Signature;
import io.github.smarty4j.internal.compiler.pass.Outline;
import io.github.smarty4j.internal.compiler.pass.Placement;
import io.github.smarty4j.internal.compiler.tree.Diagnostics;
import io.github.smarty4j.internal.compiler.tree.Document;
import io.github.smarty4j.internal.compiler.tree.Expr;
import io.github.smarty4j.internal.compiler.tree.Node;
import io.github.smarty4j.internal.compiler.tree.Position;
import io.github.smarty4j.internal.compiler.tree.SourceText;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.runtime.BlockSite;
import io.github.smarty4j.internal.runtime.CompiledTemplate;
import io.github.smarty4j.internal.runtime.Declarations;
import io.github.smarty4j.internal.runtime.Sections;
import io.github.smarty4j.internal.runtime.TemplateFunction;
import io.github.smarty4j.internal.runtime.ValuePrinter;
import io.github.smarty4j.internal.source.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The compilation of one template: its classes, and the tables that its code refers to by number. */
public final class TemplateCode {
    final Linkage linkage;
    final Outline outline;
    final Diagnostics diagnostics;
    final boolean escapeHtml;
    final boolean strict;

    /** Null unless something is escaped by context. */
    final @Nullable Placement placement;

    /** The tags of the sections that are the bodies of blocks and functions. */
    final Map<Integer, Position> bodies = new HashMap<>();

    /** True while a tag is being compiled both as a plugin and as a template function, which must not nest. */
    boolean inTwofoldTag;

    private final SourceText source;
    private final List<ClassCode> classes = new ArrayList<>();
    private final Map<String, Integer> slots = new LinkedHashMap<>();
    private final List<Position> sites = new ArrayList<>();
    private final List<@Nullable MethodCode> sections = new ArrayList<>();
    private final List<MethodCode> slotBodies = new ArrayList<>();
    private final List<Position> slotTags = new ArrayList<>();
    private final @Nullable Signature signature;
    private final Map<String, CompiledTemplate.LateTag> lateTags = new LinkedHashMap<>();
    private final Map<String, TemplateFunction> functions = new HashMap<>();
    private final Map<String, Declarations.DeclaredBlock> blocks = new LinkedHashMap<>();
    private int links;

    private TemplateCode(Document document, Linkage linkage, @Nullable Placement placement) {
        this.placement = placement;
        this.source = document.source();
        this.linkage = linkage;
        this.diagnostics = document.diagnostics();
        this.outline = Outline.of(document);
        this.signature = outline.signature();
        if (signature != null) {
            Composition.slots(this, signature.variables());
        }
        this.escapeHtml = linkage.settings().get(Option.ESCAPE_HTML) || (placement != null && placement.escapes());
        this.strict = linkage.settings().get(Option.STRICT_VARIABLES);
    }

    /** Compiles a tree that has been through the passes, only for what that reports. */
    public static void check(Document document, Origin origin, Linkage linkage, @Nullable Placement placement) {
        new TemplateCode(document, linkage, placement).emit(document.body(), origin);
    }

    private boolean hasImpliedParent(Origin origin) {
        return origin.parent() != null
                && (placement == null || !placement.isPart())
                && (!origin.parentIsOptional() || (outline.parents().isEmpty() && outline.hasBlocks()));
    }

    /** Returns whether the template extends another. */
    private boolean emit(List<Node> body, Origin origin) {
        boolean implied = hasImpliedParent(origin);
        boolean child = implied || !outline.parents().isEmpty();
        MethodCode main = section("render", int.class);
        if (child) {
            Composition.child(main, body, implied);
        } else {
            Statements.emit(main, body);
        }
        main.endStatements();
        for (Node.FunctionDefinition function : outline.functions().values()) {
            functions.put(function.name(), Composition.function(this, function));
        }
        return child;
    }

    /** Compiles and loads a tree that has been through the passes. */
    public static CompiledTemplate compile(
            Document document, Origin origin, Linkage linkage, @Nullable Placement placement) {
        TemplateCode template = new TemplateCode(document, linkage, placement);
        boolean child = template.emit(document.body(), origin);
        Declarations.Parent parent = child && !template.hasImpliedParent(origin)
                ? Composition.parent(template, template.outline.parents().get(0))
                : null;
        List<Node> defaults = template.outline.defaults();
        int defaultsSection = defaults.isEmpty() ? -1 : template.section("defaults", defaults);
        CompiledTemplate unit = new CompiledTemplate(
                origin,
                template.load(),
                template.sections.size(),
                template.signature,
                new ArrayList<>(template.slots.keySet()),
                template.links,
                template.functions,
                new ArrayList<>(template.lateTags.values()),
                template.outline.references(),
                child,
                new Declarations(List.copyOf(template.blocks.values()), parent, defaultsSection),
                template.sites.size(),
                new Sites(template.source, template.sites));
        if (placement != null) {
            for (int i = 0; i < template.slotTags.size(); i++) {
                template.bodies.put(template.sections.size() + i, template.slotTags.get(i));
            }
            unit.parts = placement.parts(unit, template.bodies);
        }
        return unit;
    }

    /** What prints the value of a tag that does not stand in HTML text, or null. */
    @Nullable
    ValuePrinter printer(Position tag) {
        return placement == null ? null : placement.printer(tag);
    }

    int slot(String name) {
        Integer slot = slots.putIfAbsent(name, slots.size());
        return slot != null ? slot : slots.size() - 1;
    }

    int site(Position at) {
        sites.add(at);
        return sites.size() - 1;
    }

    /** Numbers a tag that names another template, if it does so by a constant; -1 otherwise. */
    int link(Expr name) {
        return name instanceof Expr.Literal ? links++ : -1;
    }

    void declare(Node.Block block, BlockSite site) {
        String name = Expr.text(block.name());
        if (name != null) {
            blocks.putIfAbsent(name, new Declarations.DeclaredBlock(name, site, outline.isNested(block)));
        }
    }

    void lateTag(String name, Position at) {
        if (!outline.functions().containsKey(name) && !lateTags.containsKey(name)) {
            lateTags.put(name, new CompiledTemplate.LateTag(name, site(at)));
        }
    }

    Location locate(Position at) {
        return source.locate(at);
    }

    /** Compiles statements as a section, and returns its number. */
    int section(String role, List<Node> body) {
        MethodCode code = section(role, int.class);
        Statements.emit(code, body);
        code.endStatements();
        return code.section;
    }

    /** Compiles what a call fills a slot with, and returns its number among the slots. */
    int slotBody(Node.Slot slot) {
        MethodCode code = method("slot_" + slot.name(), int.class, null);
        code.owner.entries.add(code);
        Statements.emit(code, slot.body());
        code.endStatements();
        slotBodies.add(code);
        slotTags.add(slot.at());
        return slotBodies.size() - 1;
    }

    MethodCode section(String role, Class<?> result) {
        MethodCode code = method(role, result, null);
        code.section = sections.size();
        sections.add(code);
        code.owner.entries.add(code);
        return code;
    }

    /** Passes over the number of a section whose work is done in place, as stored pages know the others by theirs. */
    void skipSection() {
        sections.add(null);
    }

    /** Starts a method that takes the frame, and one more argument if {@code parameter} is given. */
    MethodCode method(String role, Class<?> result, @Nullable Class<?> parameter) {
        if (classes.isEmpty() || classes.get(classes.size() - 1).isFull()) {
            classes.add(new ClassCode(source.name(), classes.size()));
        }
        return classes.get(classes.size() - 1).method(this, role, result, parameter);
    }

    private Sections load() {
        List<@Nullable MethodCode> all = new ArrayList<>(sections);
        all.addAll(slotBodies);
        return new TemplateClasses(classes, all, linkage.access()).load();
    }

    /** Keeps the positions of a template's sites compactly, without its tree. */
    private static final class Sites implements CompiledTemplate.Source {
        private final SourceText source;
        private final int[] places;

        Sites(SourceText source, List<Position> sites) {
            this.source = source;
            this.places = new int[2 * sites.size()];
            for (int i = 0; i < sites.size(); i++) {
                places[2 * i] = sites.get(i).line();
                places[2 * i + 1] = sites.get(i).column();
            }
        }

        @Override
        public String text() {
            return source.text();
        }

        @Override
        public Location locate(int site) {
            return source.locate(places[2 * site], places[2 * site + 1]);
        }
    }
}
