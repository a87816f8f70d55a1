/** The dialect of the automation-level test interface, which an aircraft speaks with a laboratory over MQTT. */
@NullMarked
package io.weilan.link.autotest.session;

import org.jspecify.annotations.NullMarked;
