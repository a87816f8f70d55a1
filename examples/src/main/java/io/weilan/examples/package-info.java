/** Short programs to copy, each of which does one thing. */
@NullMarked
package io.weilan.examples;

import org.jspecify.annotations.NullMarked;
