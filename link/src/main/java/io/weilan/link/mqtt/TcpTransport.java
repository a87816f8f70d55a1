package io.weilan.link.mqtt;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import org.slf4j.LoggerFactory;

/** Plain TCP. */
record TcpTransport(SocketChannel channel) implements Transport {
    @Override
    public void read(ByteBuffer into) throws IOException {
        if (channel.read(into) < 0) {
            throw new EOFException("the broker closed the connection");
        }
    }

    @Override
    public void write(ByteBuffer from) throws IOException {
        if (from.hasRemaining()) {
            channel.write(from);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException problem) {
            LoggerFactory.getLogger(TcpTransport.class).debug("Closing a socket failed", problem);
        }
    }
}
