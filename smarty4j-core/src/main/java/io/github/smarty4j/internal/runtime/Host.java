package io.github.smarty4j.internal.runtime;

import io.github.smarty4j.Translations;
import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;
import io.github.smarty4j.internal.source.ConfigFile;
import io.github.smarty4j.internal.source.Sources;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one render asks of the engine. */
public interface Host {
    /**
     * Finds and compiles a template.
     *
     * @param from the template in which the name is written
     * @throws SmartyException if it is missing or does not compile
     */
    CompiledTemplate template(String name, CompiledTemplate from, boolean extending);

    /** Returns the parent that the name of a template implies, as {@code extends:a|b} does. */
    CompiledTemplate impliedParent(CompiledTemplate child);

    /** Compiles the text given to {@code {eval}}. */
    CompiledTemplate evaluated(String source);

    /** Finds and parses a config file. */
    ConfigFile config(String name);

    Settings settings();

    Registrations registrations();

    Access access();

    Sources templates();

    Translations translations();

    /** Reads {@code $smarty.get} or one of its kin. */
    Map<String, ? extends @Nullable Object> request(String group);

    /** Returns the application's attribute of a type. */
    <T> @Nullable T attribute(Class<T> type);
}
