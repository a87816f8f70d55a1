/** Grows, shrinks and cuts polygons, so that they can be converted to another file format. */
@NullMarked
package io.weilan.fence.reshape;

import org.jspecify.annotations.NullMarked;
