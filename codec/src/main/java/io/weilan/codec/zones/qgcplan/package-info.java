/** The fences in a QGroundControl plan. */
@NullMarked
package io.weilan.codec.zones.qgcplan;

import org.jspecify.annotations.NullMarked;
