/** The {@code sign} command. */
@NullMarked
package io.weilan.cli.sign;

import org.jspecify.annotations.NullMarked;
