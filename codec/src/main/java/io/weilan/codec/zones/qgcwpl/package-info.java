/** The fence items in a QGC WPL 110 list. */
@NullMarked
package io.weilan.codec.zones.qgcwpl;

import org.jspecify.annotations.NullMarked;
