package io.github.smarty4j.tooling.internal.compare;

import io.github.smarty4j.Smarty;
import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.plugin.BlockPlugin;
import io.github.smarty4j.plugin.FunctionPlugin;
import io.github.smarty4j.plugin.Modifier;
import io.github.smarty4j.plugin.PluginFallback;
import io.github.smarty4j.tooling.internal.recording.Call;
import io.github.smarty4j.tooling.internal.recording.Setup;
import io.github.smarty4j.value.PhpArray;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Supplies every plugin that is not written in Java. PHP compiled the templates, so each name in them was known there,
 * even one that no recorded page has called.
 */
final class StandIns implements PluginFallback {
    /** PHP's functions whose result cannot be computed again. */
    private static final Set<String> UNREPEATABLE = Set.of(
            "rand", "mt_rand", "random_int", "uniqid", "microtime", "array_rand", "str_shuffle", "constant", "defined");

    private final Setup setup;
    private final Registrations team;
    private final Supplier<Replay> current;

    /** @param team what the engine has without the recordings, all of which goes before them */
    StandIns(Setup setup, Registrations team, Supplier<Replay> current) {
        this.team = team;
        this.setup = setup;
        this.current = current;
    }

    /** Whether the team has written this plugin in Java. */
    static boolean isPorted(Call.Kind kind, String name, Registrations team) {
        Plugin plugin = find(kind, name, team);
        return plugin != null && !plugin.builtIn() && !plugin.replaceable();
    }

    private static @Nullable Plugin find(Call.Kind kind, String name, Registrations team) {
        return switch (kind) {
            case MODIFIER, PHP -> team.modifier(name);
            case FUNCTION -> team.function(name);
            case BLOCK -> team.declaredBlock(name);
            case STATIC -> null;
        };
    }

    void addTo(Smarty.Builder builder) {
        Set<Setup.Name> replaced = new HashSet<>();
        for (Setup.Name used : setup.plugins()) {
            String name = used.name();
            Plugin known = find(used.kind(), name, team);
            if (known != null
                    && !isPorted(used.kind(), name, team)
                    && (used.kind() != Call.Kind.PHP || UNREPEATABLE.contains(name))
                    && replaced.add(new Setup.Name(used.kind().inTemplates(), name))) {
                switch (used.kind()) {
                    case FUNCTION -> builder.function(name, tag(name));
                    case BLOCK -> builder.block(name, block(name));
                    default -> builder.modifier(name, recordedModifier(name));
                }
            }
        }
        builder.fallback(this);
        setup.constants().forEach((name, value) -> {
            if (value.isPresent() && !team.hasConstant(name)) {
                builder.constant(name, value.get());
            }
        });
        setup.sources().keySet().stream()
                .map(name -> name.substring(0, name.indexOf(':')))
                .distinct()
                .filter(type -> team.resource(type) == null)
                .forEach(type -> builder.resource(type, name -> setup.sources().get(type + ":" + name)));
        if (!setup.filtered().isEmpty() && team.preFilters().isEmpty()) {
            builder.preFilter("recorded", (source, name) -> setup.filtered().getOrDefault(source, source));
        }
    }

    @Override
    public @Nullable Modifier modifier(String name) {
        // The compiler itself knows raw, and finds a built-in in any case.
        return name.equalsIgnoreCase("raw") || team.resolveModifier(name) != null ? null : recordedModifier(name);
    }

    private Modifier recordedModifier(String name) {
        return (value, args) -> {
            PhpArray arguments = new PhpArray();
            arguments.add(value);
            args.forEach(arguments::add);
            return current.get().call(Call.Kind.MODIFIER, name, arguments);
        };
    }

    @Override
    public @Nullable FunctionPlugin function(String name) {
        boolean isConstant = team.hasConstant(name) || setup.constants().containsKey(name);
        boolean wasCalled = setup.plugins().contains(new Setup.Name(Call.Kind.FUNCTION, name));
        return !wasCalled && (isConstant || setup.functions().contains(name)) ? null : tag(name);
    }

    private FunctionPlugin tag(String name) {
        return (params, context) -> current.get().call(Call.Kind.FUNCTION, name, params);
    }

    @Override
    public BlockPlugin block(String name) {
        return (params, body, context) -> current.get().block(name, params, body);
    }
}
