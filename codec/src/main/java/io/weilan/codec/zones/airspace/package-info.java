/** The airspace of MH/T 2011 annex E.8. */
@NullMarked
package io.weilan.codec.zones.airspace;

import org.jspecify.annotations.NullMarked;
