/** The interface of a dialect, and what all dialects share: the link thread, the report window, numbering, counters. */
@NullMarked
package io.weilan.link.uplink;

import org.jspecify.annotations.NullMarked;
