/** The facade that joins the fence monitor to the cloud and the autopilot. */
@NullMarked
package io.weilan.link.onboard;

import org.jspecify.annotations.NullMarked;
