/**
 * Keeps every report until the cloud has it. Reports enter a ring in memory, from which the journal's thread writes
 * them to disk and the link's thread sends them, so that neither can hold up the other.
 */
@NullMarked
package io.weilan.link.journal;

import org.jspecify.annotations.NullMarked;
