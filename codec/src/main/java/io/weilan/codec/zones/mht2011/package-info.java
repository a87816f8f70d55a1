/** The fence JSON of MH/T 2011 table A.4. */
@NullMarked
package io.weilan.codec.zones.mht2011;

import org.jspecify.annotations.NullMarked;
