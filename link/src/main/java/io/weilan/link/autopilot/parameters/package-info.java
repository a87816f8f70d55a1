/** Reads the autopilot's parameters, and works out from them how the aircraft brakes and returns. */
@NullMarked
package io.weilan.link.autopilot.parameters;

import org.jspecify.annotations.NullMarked;
