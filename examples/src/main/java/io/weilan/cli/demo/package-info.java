/** The flight that {@code weilan demo} shows. */
@NullMarked
package io.weilan.cli.demo;

import org.jspecify.annotations.NullMarked;
