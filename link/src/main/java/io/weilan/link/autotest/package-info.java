/** The automation-level test interface (annex B of the draft): the link's second profile, as the integrator sees it. */
@NullMarked
package io.weilan.link.autotest;

import org.jspecify.annotations.NullMarked;
