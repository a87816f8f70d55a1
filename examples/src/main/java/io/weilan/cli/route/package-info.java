/** The {@code route} command. */
@NullMarked
package io.weilan.cli.route;

import org.jspecify.annotations.NullMarked;
