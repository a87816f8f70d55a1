/** Small helpers that several packages of the link use. */
@NullMarked
package io.weilan.link.support;

import org.jspecify.annotations.NullMarked;
