/** Fits fences to what a file format can hold. */
@NullMarked
package io.weilan.cli.convert;

import org.jspecify.annotations.NullMarked;
