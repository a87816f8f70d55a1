/** Reading JSON on the load path. */
@NullMarked
package io.weilan.codec.json;

import org.jspecify.annotations.NullMarked;
