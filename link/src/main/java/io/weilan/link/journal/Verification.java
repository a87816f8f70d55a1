package io.weilan.link.journal;

import java.util.List;
import java.util.Optional;

/**
 * What checking a journal found. It stops at the first fault.
 *
 * @param records how many passed
 * @param signedRecords how many of those are under the signature of a given key
 * @param notes findings that are not faults, but limit what the result proves
 */
public record Verification(int segments, long records, long signedRecords, List<String> notes, Optional<Fault> fault) {
    /**
     * Where the journal first goes wrong.
     *
     * @param seq the first record that cannot be trusted, or where it would have been
     * @param offset in the file, in bytes
     */
    public record Fault(long seq, String file, long offset, String cause) {}
}
