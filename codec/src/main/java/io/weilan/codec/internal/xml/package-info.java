/** Reading XML safely, element by element. */
@NullMarked
package io.weilan.codec.internal.xml;

import org.jspecify.annotations.NullMarked;
