/** MH/T 2011 messages as bytes. */
@NullMarked
package io.weilan.codec.mht2011.wire;

import org.jspecify.annotations.NullMarked;
