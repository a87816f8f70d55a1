/** Decisions: whether and when the aircraft meets a fence, and what to do about it. */
@NullMarked
package io.weilan.fence;

import org.jspecify.annotations.NullMarked;
