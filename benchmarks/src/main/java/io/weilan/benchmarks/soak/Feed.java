package io.weilan.benchmarks.soak;

import io.weilan.codec.mavlink.GlobalPositionInt;
import io.weilan.codec.mavlink.MavlinkEncoder;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** An autopilot that flies one circle for ever and allocates nothing, as it shares the heap under test. */
final class Feed implements Closeable {
    static final String STATUS_FILE = "status.mavlink";
    static final Position CENTRE = Position.ofDegrees(30.25, 120.15);
    static final int RADIUS_METRES = 1500;
    static final int HEIGHT_METRES = 80;
    static final int METRES_PER_SECOND = 12;

    private static final int STATUS_PERIOD_MILLIS = 200;

    private final double latE7PerMetre = Wgs84.E7 / Wgs84.metresPerDegreeOfLatitude(CENTRE.latDegrees());
    private final double lonE7PerMetre = Wgs84.E7 / Wgs84.metresPerDegreeOfLongitude(CENTRE.latDegrees());
    private final MavlinkEncoder encoder = new MavlinkEncoder(1, 1, null);
    private final GlobalPositionInt position = new GlobalPositionInt();
    private final ByteBuffer datagram = ByteBuffer.allocateDirect(1024);
    private final byte[] status;
    private final DatagramChannel channel;

    Feed(Path folder, int port) throws IOException {
        status = Files.readAllBytes(folder.resolve(STATUS_FILE));
        channel = DatagramChannel.open().connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    }

    void send(long millis) throws IOException {
        datagram.clear();
        if (millis % STATUS_PERIOD_MILLIS == 0) {
            datagram.put(status);
        }
        double angle = millis / 1e3 * METRES_PER_SECOND / RADIUS_METRES;
        position.bootMillis(millis)
                .latE7(CENTRE.latE7() + (int) (RADIUS_METRES * Math.cos(angle) * latE7PerMetre))
                .lonE7(CENTRE.lonE7() + (int) (RADIUS_METRES * Math.sin(angle) * lonE7PerMetre))
                .altitudeMillimetres(1000 * (50 + HEIGHT_METRES))
                .heightMillimetres(1000 * HEIGHT_METRES)
                .northCentimetresPerSecond((int) (-100 * METRES_PER_SECOND * Math.sin(angle)))
                .eastCentimetresPerSecond((int) (100 * METRES_PER_SECOND * Math.cos(angle)));
        encoder.encode(position, datagram);
        channel.write(datagram.flip());
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
