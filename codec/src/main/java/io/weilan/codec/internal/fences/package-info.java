/** What the readers of fence files share: kinds, rings, schedules, and the limits on the size of a file. */
@NullMarked
package io.weilan.codec.internal.fences;

import org.jspecify.annotations.NullMarked;
