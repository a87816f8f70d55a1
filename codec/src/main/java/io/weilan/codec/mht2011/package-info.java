/** The messages of MH/T 2011 that reach the integrator. */
@NullMarked
package io.weilan.codec.mht2011;

import org.jspecify.annotations.NullMarked;
