/** Chooses and simplifies the fences that an autopilot can hold in its own small store. */
@NullMarked
package io.weilan.fence.copy;

import org.jspecify.annotations.NullMarked;
