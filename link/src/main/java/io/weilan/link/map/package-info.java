/** The map page: one HTML file that shows fences, a flight and a route, and needs no network. */
@NullMarked
package io.weilan.link.map;

import org.jspecify.annotations.NullMarked;
