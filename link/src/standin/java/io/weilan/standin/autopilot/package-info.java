/** A stand-in autopilot, built on an independent MAVLink library and sharing no code with ours. */
@NullMarked
package io.weilan.standin.autopilot;

import org.jspecify.annotations.NullMarked;
