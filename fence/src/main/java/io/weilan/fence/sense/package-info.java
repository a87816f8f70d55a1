/** Checks the aircraft's state against its own history, and estimates what it does not tell. */
@NullMarked
package io.weilan.fence.sense;

import org.jspecify.annotations.NullMarked;
