/** CAAC's table of airport obstacle limitation surfaces. */
@NullMarked
package io.weilan.codec.caac;

import org.jspecify.annotations.NullMarked;
