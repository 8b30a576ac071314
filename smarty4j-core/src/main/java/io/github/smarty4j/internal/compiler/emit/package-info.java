/** Turns a tree into JVM classes. It is the only user of ASM. */
@NullMarked
package io.github.smarty4j.internal.compiler.emit;

import org.jspecify.annotations.NullMarked;
