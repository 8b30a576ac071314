package io.github.smarty4j.internal.builtin.data;

import io.github.smarty4j.value.PhpArray;

/** What PHP decodes as a {@code stdClass}. Templates read it like any map, and it encodes as an object even if empty. */
final class JsonObject extends PhpArray {}
