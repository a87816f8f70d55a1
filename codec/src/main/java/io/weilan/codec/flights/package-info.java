/** Recorded flights: tables of states and telemetry logs. */
@NullMarked
package io.weilan.codec.flights;

import org.jspecify.annotations.NullMarked;
