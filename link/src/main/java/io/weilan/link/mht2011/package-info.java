/** The dialect of MH/T 2011, which an aircraft speaks with a cloud system over MQTT. */
@NullMarked
package io.weilan.link.mht2011;

import org.jspecify.annotations.NullMarked;
