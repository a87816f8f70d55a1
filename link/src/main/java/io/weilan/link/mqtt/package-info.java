/** A small non-blocking MQTT 3.1.1 client: QoS 0 and 1, clean sessions, plain TCP or TLS. */
@NullMarked
package io.weilan.link.mqtt;

import org.jspecify.annotations.NullMarked;
