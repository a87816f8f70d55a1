package io.weilan.link.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Finds the intact frames of a segment, and skips any damaged bytes between them. Only opening a file allocates. */
final class FrameReader implements Closeable {
    private static final int BUFFER_BYTES = 2 * Frame.MAX_BYTES;
    private static final int BLOCK_BYTES = 4096;

    private final Disk disk;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    private final Frame frame = new Frame(buffer);
    private @Nullable FileChannel channel;
    private long bufferPosition;
    private int cursor;
    private long skippedBytes;

    FrameReader(Disk disk) {
        this.disk = disk;
    }

    void open(Segment segment) throws IOException {
        close();
        restartAt(0);
        channel = FileChannel.open(segment.file, StandardOpenOption.READ);
    }

    /** The next frame, valid until the next call; null at the end of the file, which may yet grow. */
    @Nullable
    Frame next() throws IOException {
        skippedBytes = 0;
        boolean atEnd = false;
        while (!frame.at(cursor).isIntact(buffer.position())) {
            if (!atEnd && buffer.position() - cursor < Frame.MAX_BYTES) {
                atEnd = !fill();
            } else if (cursor == buffer.position()) {
                return null;
            } else {
                cursor++;
                skippedBytes++;
            }
        }
        cursor += frame.bytes();
        return frame;
    }

    /** How many bytes the last {@link #next} passed over. */
    long skippedBytes() {
        return skippedBytes;
    }

    /** Where in the file the last frame ended. */
    long position() {
        return bufferPosition + cursor;
    }

    /** Skips the disk block that could not be read. */
    void skipBlock() {
        restartAt(((bufferPosition + buffer.position()) / BLOCK_BYTES + 1) * BLOCK_BYTES);
    }

    @Override
    public void close() {
        Disk.closeQuietly(channel);
        channel = null;
    }

    private void restartAt(long position) {
        bufferPosition = position;
        cursor = 0;
        buffer.clear();
    }

    private boolean fill() throws IOException {
        buffer.flip().position(cursor).compact();
        bufferPosition += cursor;
        cursor = 0;
        return channel != null && disk.read(channel, buffer, bufferPosition + buffer.position()) > 0;
    }
}
