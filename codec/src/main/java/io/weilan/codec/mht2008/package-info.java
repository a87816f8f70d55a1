/** The binary fence record of MH/T 2008. */
@NullMarked
package io.weilan.codec.mht2008;

import org.jspecify.annotations.NullMarked;
