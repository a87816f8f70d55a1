/** Signed bundles of fences. */
@NullMarked
package io.weilan.codec.bundle;

import org.jspecify.annotations.NullMarked;
