/** MAVLink 1 and 2 frames, and flyweights for the messages that Weilan uses. */
@NullMarked
package io.weilan.codec.mavlink;

import org.jspecify.annotations.NullMarked;
