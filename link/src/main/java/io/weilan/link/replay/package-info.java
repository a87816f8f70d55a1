/** Runs the fence monitor over a recorded flight. */
@NullMarked
package io.weilan.link.replay;

import org.jspecify.annotations.NullMarked;
