package io.weilan.link.journal;

import io.weilan.codec.internal.digest.Sm3;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** Appends frames to one segment at a time. Only beginning and sealing a segment allocate. */
final class SegmentWriter {
    private static final int BATCH_BYTES = 64 << 10;

    private final JournalSettings settings;
    private final Disk disk;
    private final Ledger ledger;
    private final ByteBuffer batch = ByteBuffer.allocate(BATCH_BYTES);
    private final Frame frame = new Frame(batch);
    private final HashChain chain = new HashChain();
    private byte[] previousChain = new byte[Sm3.BYTES];
    private @Nullable Segment segment;
    private @Nullable FileChannel channel;
    private long endSeq;
    private boolean dirty;

    SegmentWriter(JournalSettings settings, Disk disk, Ledger ledger) {
        this.settings = settings;
        this.disk = disk;
        this.ledger = ledger;
    }

    /** Whether a segment is open and has room for any record and then its seal. */
    boolean hasRoom() {
        int needed = Frame.OVERHEAD_BYTES + settings.maxPayloadBytes + Seal.MAX_FRAME_BYTES;
        return segment != null && segment.bytes + batch.position() + needed <= settings.segmentBytes();
    }

    /** Creates the file, with a header that is on disk when this returns. */
    void begin(Segment fresh, Segments segments) throws IOException {
        channel = disk.openToWrite(fresh.file);
        segment = fresh;
        segments.add(fresh);
        endSeq = fresh.firstSeq;
        chain.restart();
        put(Frame.HEADER, SegmentHeader.encode(fresh.number, previousChain, segments.kept()), chain);
        disk.syncFolder(settings.folder);
        sync(false);
    }

    /** Writes one batch of the records from {@code fromSeq} on, and returns how many. */
    int write(RecordRing ring, long fromSeq) throws IOException {
        long seq = fromSeq;
        while (hasRoom() && batch.remaining() >= Frame.OVERHEAD_BYTES + settings.maxPayloadBytes) {
            int length = ring.copy(seq, batch.array(), batch.position() + Frame.HEAD_BYTES);
            if (length < 0) {
                break;
            }
            complete(Frame.RECORD, seq++, length, chain);
            endSeq = seq;
        }
        ledger.taken(seq);
        flush();
        return (int) (seq - fromSeq);
    }

    boolean isDirty() {
        return dirty;
    }

    void sync() throws IOException {
        sync(false);
    }

    /** Closes the open segment, if there is one. */
    void seal() throws IOException {
        if (segment != null) {
            seal(chain, false);
        }
    }

    /** Makes the next segment continue the hash chain of one that an earlier run or a fault left behind. */
    void follow(SegmentScan scan) {
        previousChain = scan.lastChain();
    }

    /** Appends the seal that a segment lacks. The bytes of an unfinished write stay in the file, before the seal. */
    void sealLate(SegmentScan scan) throws IOException {
        channel = disk.openToWrite(scan.segment.file);
        segment = scan.segment;
        endSeq = scan.endSeq;
        seal(scan.chain, true);
    }

    /** Closes the open segment without a seal. */
    void abandon() {
        Disk.closeQuietly(channel);
        channel = null;
        segment = null;
        dirty = false;
        batch.clear();
    }

    private void seal(HashChain over, boolean late) throws IOException {
        previousChain = over.value();
        put(Frame.SEAL, Seal.encode(late, previousChain, settings.signingKey), over);
        sync(true);
        abandon();
    }

    private void put(byte type, byte[] body, HashChain into) throws IOException {
        batch.put(batch.position() + Frame.HEAD_BYTES, body);
        complete(type, endSeq, body.length, into);
        flush();
    }

    private void complete(byte type, long seq, int bodyBytes, HashChain into) {
        frame.at(batch.position()).complete(type, seq, bodyBytes, into);
        batch.position(batch.position() + frame.bytes());
    }

    private void flush() throws IOException {
        if (segment != null && channel != null && batch.position() > 0) {
            long position = segment.bytes;
            segment.bytes += batch.position();
            dirty = true;
            disk.write(channel, batch.flip(), position);
            batch.clear();
        }
    }

    private void sync(boolean sealed) throws IOException {
        if (segment != null && channel != null) {
            disk.sync(channel);
            dirty = false;

            ledger.synced(segment.number, endSeq, sealed);
        }
    }
}
