/** Reads lengths, heights, angles and times in all their spellings. Every format calls these classes. */
@NullMarked
package io.weilan.codec.internal.units;

import org.jspecify.annotations.NullMarked;
