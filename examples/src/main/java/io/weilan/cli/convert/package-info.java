/** The {@code convert} command. */
@NullMarked
package io.weilan.cli.convert;

import org.jspecify.annotations.NullMarked;
