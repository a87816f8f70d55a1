/** Writing and scanning JSON without allocation. */
@NullMarked
package io.weilan.codec.wirejson;

import org.jspecify.annotations.NullMarked;
