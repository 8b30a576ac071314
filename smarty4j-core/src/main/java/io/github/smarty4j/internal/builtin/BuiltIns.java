package io.github.smarty4j.internal.builtin;

import io.github.smarty4j.internal.bind.plugin.PluginTable;

/** The plugins that every engine has. The build lists them from their annotations, with {@code PluginTableWriter}. */
public final class BuiltIns {
    public static final PluginTable TABLE = PluginTable.read(BuiltIns.class);

    private BuiltIns() {}
}
