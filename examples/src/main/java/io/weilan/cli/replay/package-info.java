/** The {@code replay} command. */
@NullMarked
package io.weilan.cli.replay;

import org.jspecify.annotations.NullMarked;
