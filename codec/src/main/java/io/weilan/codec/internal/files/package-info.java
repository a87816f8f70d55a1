/** A file's content before its format is known, and the zip archives and waypoint lists that formats share. */
@NullMarked
package io.weilan.codec.internal.files;

import org.jspecify.annotations.NullMarked;
