/** What a component declares, and how the attributes and slots of a call are matched to that. */
@NullMarked
package io.github.smarty4j.internal.bind.component;

import org.jspecify.annotations.NullMarked;
