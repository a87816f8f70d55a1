/** The messages of the automation-level test interface (annex B of the draft), as bytes. */
@NullMarked
package io.weilan.codec.autotest.wire;

import org.jspecify.annotations.NullMarked;
