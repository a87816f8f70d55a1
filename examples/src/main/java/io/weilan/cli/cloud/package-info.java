/** The {@code cloud} command. */
@NullMarked
package io.weilan.cli.cloud;

import org.jspecify.annotations.NullMarked;
