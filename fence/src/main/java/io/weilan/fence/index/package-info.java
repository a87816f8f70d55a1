/** The spatial index: a quadtree of edges under a flat grid. */
@NullMarked
package io.weilan.fence.index;

import org.jspecify.annotations.NullMarked;
