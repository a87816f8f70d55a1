/** Shapes on the ellipsoid, traced onto the plane, validated and repaired. Load path only. */
@NullMarked
package io.weilan.fence.trace;

import org.jspecify.annotations.NullMarked;
