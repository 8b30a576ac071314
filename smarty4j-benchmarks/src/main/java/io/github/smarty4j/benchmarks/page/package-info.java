/** The pages that are rendered, their data, and the check of what an engine prints. */
@NullMarked
package io.github.smarty4j.benchmarks.page;

import org.jspecify.annotations.NullMarked;
