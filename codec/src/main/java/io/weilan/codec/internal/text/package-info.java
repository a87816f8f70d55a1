/** Text as people save it: encodings, tables, numbers and times. */
@NullMarked
package io.weilan.codec.internal.text;

import org.jspecify.annotations.NullMarked;
