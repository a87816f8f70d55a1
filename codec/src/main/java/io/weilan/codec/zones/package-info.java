/** The interface of a fence file format. Each subpackage implements it, and none uses another. */
@NullMarked
package io.weilan.codec.zones;

import org.jspecify.annotations.NullMarked;
