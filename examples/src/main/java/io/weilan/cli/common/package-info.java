/** The options and the printing that several commands share. */
@NullMarked
package io.weilan.cli.common;

import org.jspecify.annotations.NullMarked;
