package io.weilan.link.autopilot.port;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/** A TCP connection to a simulator or a MAVLink router. */
final class TcpPort implements Port {
    private static final int CONNECT_TIMEOUT_MILLIS = 3000;

    private final SocketChannel channel;

    private TcpPort(SocketChannel channel) {
        this.channel = channel;
    }

    static TcpPort connect(InetSocketAddress remote) throws IOException {
        SocketChannel channel = SocketChannel.open();
        try {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            channel.socket().connect(remote, CONNECT_TIMEOUT_MILLIS);
            channel.configureBlocking(false);
            return new TcpPort(channel);
        } catch (IOException problem) {
            channel.close();
            throw problem;
        }
    }

    @Override
    public void read(ByteBuffer into) throws IOException {
        if (channel.read(into) < 0) {
            throw new EOFException("the other end closed the connection");
        }
    }

    @Override
    public void write(ByteBuffer from) throws IOException {
        channel.write(from);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
