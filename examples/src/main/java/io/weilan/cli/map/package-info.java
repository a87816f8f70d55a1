/** The map page: one HTML file that shows fences, a flight and a route, and needs no network. */
@NullMarked
package io.weilan.cli.map;

import org.jspecify.annotations.NullMarked;
