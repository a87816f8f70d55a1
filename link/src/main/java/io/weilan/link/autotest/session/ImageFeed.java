package io.weilan.link.autotest.session;

import io.weilan.codec.autotest.wire.Message;
import io.weilan.codec.autotest.wire.MessageWriter;
import io.weilan.core.BadInputException;
import io.weilan.link.autotest.TestInterface;
import io.weilan.link.journal.Journal;
import java.util.Objects;

/** One camera: takes its newest image when one is due, and journals it in pieces. */
final class ImageFeed {
    private static final int PIECES_PER_STEP = 8;

    private final Message message;
    private final MessageWriter writer;
    private final Journal journal;
    private final MessageWriter.Sink sink;

    // Guarded by this.
    private byte[] offered = new byte[0];
    private int offeredLength;

    private byte[] image = new byte[0];
    private int length;
    private int nextPiece;
    private int imageId;
    private String orderNo = "";
    private long utcMillis;

    ImageFeed(Message message, MessageWriter writer, Journal journal) {
        this.message = message;
        this.writer = writer;
        this.journal = journal;
        this.sink = journal::append;
    }

    /** Any thread. */
    synchronized void offer(byte[] encoded, int bytes) {
        if (bytes < 1 || bytes > TestInterface.MAX_IMAGE_BYTES) {
            throw new BadInputException("an image has 1 to " + TestInterface.MAX_IMAGE_BYTES + " bytes, not " + bytes);
        }
        Objects.checkFromIndexSize(0, bytes, encoded.length);
        if (offered.length < bytes) {
            offered = new byte[Math.min(TestInterface.MAX_IMAGE_BYTES, 2 * bytes)];
        }
        System.arraycopy(encoded, 0, offered, 0, bytes);
        offeredLength = bytes;
    }

    /** Discards the waiting image, so that one from before the flight is not reported. */
    synchronized void forget() {
        offeredLength = 0;
    }

    /** Starts storing the newest image, unless the previous one is still being stored. */
    synchronized void take(String newOrderNo, long newUtcMillis) {
        if (offeredLength == 0 || isBusy()) {
            return;
        }
        byte[] spare = image;
        image = offered;
        offered = spare;
        length = offeredLength;
        offeredLength = 0;
        nextPiece = 0;
        orderNo = newOrderNo;
        utcMillis = newUtcMillis;
        // The first id comes from the time, so that ids are not repeated after a restart.
        imageId = (imageId == 0 ? (int) (newUtcMillis / 1000) : imageId + 1) & Integer.MAX_VALUE;
        imageId = Math.max(1, imageId);
    }

    boolean isBusy() {
        return nextPiece < MessageWriter.pieces(length);
    }

    int storeDue() {
        int stored = 0;
        for (; stored < PIECES_PER_STEP && isBusy() && journal.hasRoom(); stored++) {
            writer.head(orderNo, utcMillis).imagePiece(message, imageId, image, length, nextPiece++, sink);
        }
        return stored;
    }
}
