/** What an aircraft tells the automation-level test interface (annex B of the draft), and what it is told. */
@NullMarked
package io.weilan.codec.autotest;

import org.jspecify.annotations.NullMarked;
