package io.github.smarty4j.internal.engine;

import io.github.smarty4j.internal.bind.plugin.Plugin;
import io.github.smarty4j.internal.bind.policy.Permissions;
import io.github.smarty4j.internal.compiler.syntax.Vocabulary;
import io.github.smarty4j.internal.registry.RegisteredObject;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.source.Sources;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers the parser from what the application has registered and its policy allows. */
final class RegisteredNames implements Vocabulary {
    private final Registrations registrations;
    private final Permissions permissions;
    private final Sources templates;

    RegisteredNames(Registrations registrations, Permissions permissions, Sources templates) {
        this.templates = templates;
        this.registrations = registrations;
        this.permissions = permissions;
    }

    @Override
    public void checkTag(String name) {
        permissions.checkTag(name);
    }

    @Override
    public TagKind tag(String name, boolean closed) {
        if (closed && registrations.block(name) != null) {
            return TagKind.BLOCK;
        }
        if (registrations.compilerTag(name) != null) {
            return TagKind.COMPILER;
        }
        if (registrations.function(name) != null) {
            return TagKind.FUNCTION;
        }
        // An unclosed block is reported as such, unless it is a library's or our {t}, which a template function may
        // stand for.
        Plugin block = registrations.declaredBlock(name);
        return block != null && !block.replaceable() && !(block.builtIn() && name.equals("t"))
                ? TagKind.BLOCK
                : TagKind.UNKNOWN;
    }

    @Override
    public Collection<String> tagNames() {
        List<String> names = new ArrayList<>(registrations.tagNames());
        names.addAll(permissions.allowsComponentTags() ? templates.componentNames() : List.of());
        return names;
    }

    @Override
    public @Nullable String component(String tag) {
        return permissions.allowsComponentTags() ? templates.component(tag) : null;
    }

    @Override
    public boolean isConstant(String name) {
        return registrations.hasConstant(name);
    }

    @Override
    public boolean isStream(String scheme) {
        return registrations.stream(scheme) != null;
    }

    @Override
    public boolean isBlockMethod(String object, String member, boolean closed) {
        RegisteredObject registered = registrations.object(object);
        return registered == null ? closed : registered.isBlock(member);
    }
}
