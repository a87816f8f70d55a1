/** The spatial index: quadtrees of edges under flat grids. */
@NullMarked
package io.weilan.fence.index;

import org.jspecify.annotations.NullMarked;
