/** What a file is before its format is known, and the containers that several formats use. */
@NullMarked
package io.weilan.codec.internal.files;

import org.jspecify.annotations.NullMarked;
