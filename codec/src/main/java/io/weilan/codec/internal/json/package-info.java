/** Reading JSON on the load path. */
@NullMarked
package io.weilan.codec.internal.json;

import org.jspecify.annotations.NullMarked;
