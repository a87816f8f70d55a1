/** The bytes to and from an autopilot: UDP, TCP and serial ports, kept open, and the queue of our frames. */
@NullMarked
package io.weilan.link.autopilot.port;

import org.jspecify.annotations.NullMarked;
