/** The {@code run} command. */
@NullMarked
package io.weilan.cli.run;

import org.jspecify.annotations.NullMarked;
