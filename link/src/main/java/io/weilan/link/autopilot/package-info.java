/** The connection to ArduPilot or PX4 over MAVLink. */
@NullMarked
package io.weilan.link.autopilot;

import org.jspecify.annotations.NullMarked;
