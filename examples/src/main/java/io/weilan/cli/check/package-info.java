/** The {@code check} command. */
@NullMarked
package io.weilan.cli.check;

import org.jspecify.annotations.NullMarked;
