/** The aircraft's session with a cloud. */
@NullMarked
package io.weilan.link.cloud;

import org.jspecify.annotations.NullMarked;
