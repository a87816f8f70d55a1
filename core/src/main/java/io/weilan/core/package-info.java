/** The vocabulary: fences, the aircraft's state, WGS-84 arithmetic and clocks. */
@NullMarked
package io.weilan.core;

import org.jspecify.annotations.NullMarked;
