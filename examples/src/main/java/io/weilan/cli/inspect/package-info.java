/** The {@code inspect} command. */
@NullMarked
package io.weilan.cli.inspect;

import org.jspecify.annotations.NullMarked;
