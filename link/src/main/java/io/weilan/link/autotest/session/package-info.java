/** The aircraft's side of the automation-level test interface, on the link's MQTT client and journal. */
@NullMarked
package io.weilan.link.autotest.session;

import org.jspecify.annotations.NullMarked;
