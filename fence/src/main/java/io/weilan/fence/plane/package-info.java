/** Lines and circular arcs on the Mercator plane, where a held course is straight and a margin is round. */
@NullMarked
package io.weilan.fence.plane;

import org.jspecify.annotations.NullMarked;
