/**
 * Stand-ins for the world beyond the aircraft, for tests, benchmarks and the demo. They share no MQTT or JSON code with
 * the link, so each side checks the other.
 */
@NullMarked
package io.weilan.standin;

import org.jspecify.annotations.NullMarked;
