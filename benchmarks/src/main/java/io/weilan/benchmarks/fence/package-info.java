/** The fence engine beside JTS, Lucene and S2, on the same work. */
@NullMarked
package io.weilan.benchmarks.fence;

import org.jspecify.annotations.NullMarked;
