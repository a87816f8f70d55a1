package io.weilan.link.autopilot.port;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.jspecify.annotations.Nullable;

/**
 * A UDP socket that is connected to the autopilot for as long as that is heard. An unconnected one makes an address
 * object whenever the sender changes, and would mix other senders' bytes into the autopilot's.
 */
final class UdpPort implements Port {
    /** Small enough for any link's packet. */
    private static final int MAX_DATAGRAM_BYTES = 1200;

    private final DatagramChannel channel;
    private final @Nullable SocketAddress destination;
    private @Nullable SocketAddress lastSender;
    private boolean connected;

    private UdpPort(DatagramChannel channel, @Nullable SocketAddress destination) {
        this.channel = channel;
        this.destination = destination;
    }

    static UdpPort listenOn(InetSocketAddress local) throws IOException {
        return new UdpPort(bind(local), null);
    }

    static UdpPort sendTo(InetSocketAddress remote) throws IOException {
        boolean loopback = remote.getAddress().isLoopbackAddress();
        return new UdpPort(bind(loopback ? new InetSocketAddress(remote.getAddress(), 0) : null), remote);
    }

    private static DatagramChannel bind(@Nullable SocketAddress local) throws IOException {
        DatagramChannel channel = DatagramChannel.open();
        try {
            channel.bind(local).configureBlocking(false);
            return channel;
        } catch (IOException problem) {
            channel.close();
            throw problem;
        }
    }

    @Override
    public void read(ByteBuffer into) throws IOException {
        if (!connected) {
            SocketAddress sender = channel.receive(into);
            lastSender = sender == null ? lastSender : sender;
            return;
        }
        try {
            channel.read(into);
        } catch (PortUnreachableException gone) {
            listenToAll();
        }
    }

    @Override
    public void write(ByteBuffer from) throws IOException {
        int end = from.limit();
        from.limit(Math.min(end, from.position() + MAX_DATAGRAM_BYTES));
        try {
            if (connected) {
                channel.write(from);
            } else if (destination != null) {
                channel.send(from, destination);
            } else {
                from.position(from.limit());
            }
        } catch (PortUnreachableException gone) {
            listenToAll();
        } finally {
            from.limit(end);
        }
    }

    @Override
    public void autopilotHeard() throws IOException {
        if (!connected && lastSender != null) {
            channel.connect(lastSender);
            connected = true;
        }
    }

    /** After a reboot the autopilot may send from another port. */
    @Override
    public boolean survivesSilence() throws IOException {
        listenToAll();
        return true;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void listenToAll() throws IOException {
        channel.disconnect();
        connected = false;
        lastSender = null;
    }
}
