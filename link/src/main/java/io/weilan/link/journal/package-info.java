/**
 * Keeps every report until the cloud has it. Reports enter a ring in memory. The journal's thread writes them to disk
 * and the link's thread sends them, so neither can delay the other.
 *
 * <p>Each record has a sequence number, {@code seq}. On disk the records are in <em>segment</em> files. The
 * <em>ledger</em> says which of them still wait for delivery.
 */
@NullMarked
package io.weilan.link.journal;

import org.jspecify.annotations.NullMarked;
