/** The SM3 hash, for the journal's chain. */
@NullMarked
package io.weilan.codec.internal.digest;

import org.jspecify.annotations.NullMarked;
