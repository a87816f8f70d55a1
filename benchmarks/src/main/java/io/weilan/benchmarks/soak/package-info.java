/** A long simulated flight in a heap that is never collected. {@code benchmarks/soak} runs it. */
@NullMarked
package io.weilan.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
