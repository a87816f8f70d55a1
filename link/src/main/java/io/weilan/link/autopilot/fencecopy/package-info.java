/** Keeps a copy of the nearest fences in the autopilot's own store, beside the operator's fence. */
@NullMarked
package io.weilan.link.autopilot.fencecopy;

import org.jspecify.annotations.NullMarked;
