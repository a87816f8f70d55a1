/** The mission protocol of MAVLink, and the autopilot's mission: read, checked, and turned into the legs ahead. */
@NullMarked
package io.weilan.link.autopilot.mission;

import org.jspecify.annotations.NullMarked;
