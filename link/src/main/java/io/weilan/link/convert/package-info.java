/** Converts fences to another file format, and tells what that format cannot hold. */
@NullMarked
package io.weilan.link.convert;

import org.jspecify.annotations.NullMarked;
