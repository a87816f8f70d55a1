/** CAAC's table of airport obstacle limitation surfaces. */
@NullMarked
package io.weilan.codec.zones.caac;

import org.jspecify.annotations.NullMarked;
