/** MH/T 2008 records, as a format of fence file. */
@NullMarked
package io.weilan.codec.zones.mht2008;

import org.jspecify.annotations.NullMarked;
