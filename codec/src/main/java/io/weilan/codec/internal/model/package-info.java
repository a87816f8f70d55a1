/** The whole fence model as bytes, without loss, for bundles and the fence store. */
@NullMarked
package io.weilan.codec.internal.model;

import org.jspecify.annotations.NullMarked;
