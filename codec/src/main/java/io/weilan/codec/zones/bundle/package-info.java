/** Signed bundles, as a format of fence file. */
@NullMarked
package io.weilan.codec.zones.bundle;

import org.jspecify.annotations.NullMarked;
