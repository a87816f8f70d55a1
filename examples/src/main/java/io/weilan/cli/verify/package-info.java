/** The {@code verify} command. */
@NullMarked
package io.weilan.cli.verify;

import org.jspecify.annotations.NullMarked;
