/** The {@code weilan} command. */
@NullMarked
package io.weilan.cli;

import org.jspecify.annotations.NullMarked;
