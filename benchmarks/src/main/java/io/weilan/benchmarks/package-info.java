/** JMH benchmarks, with the peers beside us. */
@NullMarked
package io.weilan.benchmarks;

import org.jspecify.annotations.NullMarked;
