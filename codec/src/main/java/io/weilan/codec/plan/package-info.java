/** The fences of ground stations: QGroundControl plans and QGC WPL 110 lists. */
@NullMarked
package io.weilan.codec.plan;

import org.jspecify.annotations.NullMarked;
