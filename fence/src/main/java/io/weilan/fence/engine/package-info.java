/** The searches of the flight path. Each object belongs to one thread and allocates only when made. */
@NullMarked
package io.weilan.fence.engine;

import org.jspecify.annotations.NullMarked;
