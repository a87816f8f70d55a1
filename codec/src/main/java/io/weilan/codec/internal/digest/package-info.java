/** The SM3 hash, for the journal's chain, and the checksum of stored files. */
@NullMarked
package io.weilan.codec.internal.digest;

import org.jspecify.annotations.NullMarked;
