/**
 * Stand-ins for the world beyond the aircraft, for tests, benchmarks and the demo. They speak through other
 * MQTT clients and a general JSON library, so each side checks the other.
 */
@NullMarked
package io.weilan.standin;

import org.jspecify.annotations.NullMarked;
