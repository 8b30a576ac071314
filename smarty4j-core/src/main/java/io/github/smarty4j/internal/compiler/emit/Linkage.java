package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.registry.Registrations;

/**
 * What a template is compiled against.
 *
 * @param countSteps whether its code charges the render's budget as it goes
 * @param streams whether its code sends the page as it goes
 */
public record Linkage(
        Registrations registrations, Access access, Settings settings, boolean countSteps, boolean streams) {}
