/** Reads and writes fence files, whatever their format. */
@NullMarked
package io.weilan.codec;

import org.jspecify.annotations.NullMarked;
