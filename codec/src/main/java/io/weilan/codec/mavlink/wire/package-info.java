/**
 * The MAVLink messages for missions, fences and parameters, which only the link uses. Each is a flyweight that belongs
 * to one thread, and only its constructor allocates.
 */
@NullMarked
package io.weilan.codec.mavlink.wire;

import org.jspecify.annotations.NullMarked;
