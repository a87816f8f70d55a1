/** The one reader each for lengths, heights, angles and times, in every spelling that a format may use. */
@NullMarked
package io.weilan.codec.internal.units;

import org.jspecify.annotations.NullMarked;
