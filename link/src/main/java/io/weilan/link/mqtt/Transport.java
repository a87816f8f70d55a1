package io.weilan.link.mqtt;

import java.io.IOException;
import java.nio.ByteBuffer;

/** An open connection. No call waits. */
interface Transport {
    /** Reads what is there and fits, and throws at the end of the stream. */
    void read(ByteBuffer into) throws IOException;

    /** Writes as much as it can. It is also called with an empty buffer, to flush bytes that it still holds. */
    void write(ByteBuffer from) throws IOException;

    void close();
}
