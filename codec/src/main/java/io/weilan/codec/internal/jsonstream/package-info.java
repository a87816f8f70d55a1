/** Writing JSON without allocation. */
@NullMarked
package io.weilan.codec.internal.jsonstream;

import org.jspecify.annotations.NullMarked;
