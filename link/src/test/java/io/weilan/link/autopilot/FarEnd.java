package io.weilan.link.autopilot;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Arrays;

/** The autopilot's end of each kind of address. It can be unplugged, by closing it, and plugged in again. */
abstract class FarEnd implements Closeable {
    final String address;
    final ByteBuffer buffer = ByteBuffer.allocate(8192);

    private FarEnd(String address) {
        this.address = address;
    }

    static FarEnd at(String scheme, Path folder) throws IOException {
        InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        if (scheme.equals("serial")) {
            return new Terminal(folder.resolve("tty"));
        }
        try (var probe = scheme.equals("tcp") ? ServerSocketChannel.open() : DatagramChannel.open()) {
            InetSocketAddress free = (InetSocketAddress) probe.bind(any).getLocalAddress();
            String address = scheme + ":127.0.0.1:" + free.getPort();
            return switch (scheme) {
                case "tcp" -> new Tcp(address, free);
                case "udp" -> new Udp(address, any, free);
                default -> new Udp(address, free, null);
            };
        }
    }

    abstract void plugIn() throws IOException;

    abstract void fill() throws IOException;

    abstract void write(byte[] bytes) throws IOException;

    final byte[] read() throws IOException {
        buffer.clear();
        fill();
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private static final class Udp extends FarEnd {
        private final SocketAddress local;
        private SocketAddress peer;
        private DatagramChannel channel;

        Udp(String address, SocketAddress local, SocketAddress peer) {
            super(address);
            this.local = local;
            this.peer = peer;
        }

        @Override
        void plugIn() throws IOException {
            channel = DatagramChannel.open().bind(local);
            channel.configureBlocking(false);
        }

        @Override
        void fill() throws IOException {
            SocketAddress sender;
            while (channel.isOpen() && (sender = channel.receive(buffer)) != null) {
                peer = sender;
            }
        }

        @Override
        void write(byte[] bytes) throws IOException {
            if (channel.isOpen() && peer != null && bytes.length > 0) {
                channel.send(ByteBuffer.wrap(bytes), peer);
            }
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }

    private static final class Tcp extends FarEnd {
        private final SocketAddress local;
        private ServerSocketChannel server;
        private SocketChannel client;

        Tcp(String address, SocketAddress local) {
            super(address);
            this.local = local;
        }

        @Override
        void plugIn() throws IOException {
            server = ServerSocketChannel.open().bind(local);
            server.configureBlocking(false);
        }

        @Override
        void fill() throws IOException {
            if (client == null && server.isOpen() && (client = server.accept()) != null) {
                client.configureBlocking(false);
            }
            try {
                if (client != null && client.read(buffer) < 0) {
                    hangUp();
                }
            } catch (IOException reset) {
                hangUp();
            }
        }

        @Override
        void write(byte[] bytes) throws IOException {
            try {
                if (client != null) {
                    client.write(ByteBuffer.wrap(bytes));
                }
            } catch (IOException reset) {
                hangUp();
            }
        }

        @Override
        public void close() throws IOException {
            hangUp();
            server.close();
        }

        private void hangUp() throws IOException {
            if (client != null) {
                client.close();
                client = null;
            }
        }
    }

    /** The terminal starts in its cooked mode, which would mangle frames unless our end sets it up. */
    private static final class Terminal extends FarEnd {
        private final Path device;
        private Process socat;

        Terminal(Path device) {
            super("serial:" + device + ":921600");
            this.device = device;
        }

        @Override
        void plugIn() throws IOException {
            socat = new ProcessBuilder("socat", "STDIO", "PTY,echo=0,link=" + device).start();
        }

        @Override
        void fill() throws IOException {
            if (socat.isAlive() && socat.getInputStream().available() > 0) {
                buffer.position(socat.getInputStream().read(buffer.array()));
            }
        }

        @Override
        void write(byte[] bytes) throws IOException {
            if (socat.isAlive()) {
                socat.getOutputStream().write(bytes);
                socat.getOutputStream().flush();
            }
        }

        @Override
        public void close() {
            socat.destroy();
            socat.onExit().join();
        }
    }
}
