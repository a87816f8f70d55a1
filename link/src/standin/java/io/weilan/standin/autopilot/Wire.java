package io.weilan.standin.autopilot;

import io.dronefleet.mavlink.Mavlink2Message;
import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.MavlinkMessage;
import io.dronefleet.mavlink.ardupilotmega.ArdupilotmegaDialect;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The independent library, turned from blocking streams into bytes in and bytes out. */
final class Wire {
    private static final long YEAR_2015_UTC_MILLIS = 1_420_070_400_000L;

    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private final MavlinkConnection writer = MavlinkConnection.create(InputStream.nullInputStream(), sent);
    private byte[] unread = new byte[0];
    private long ticks;

    byte @Nullable [] key;
    boolean version1;

    void send(int systemId, Object payload, long utcMillis) {
        try {
            if (key != null) {
                ticks = Math.max(ticks + 1, (utcMillis - YEAR_2015_UTC_MILLIS) * 100);
                writer.send2(systemId, 1, payload, 0, ticks, key);
            } else if (version1) {
                writer.send1(systemId, 1, payload);
            } else {
                writer.send2(systemId, 1, payload);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] takeSent() {
        byte[] bytes = sent.toByteArray();
        sent.reset();
        return bytes;
    }

    /** The messages that these bytes complete, without those that this autopilot could not read or would not trust. */
    List<MavlinkMessage<?>> receive(byte[] bytes) {
        byte[] all = Arrays.copyOf(unread, unread.length + bytes.length);
        System.arraycopy(bytes, 0, all, unread.length, bytes.length);
        ByteArrayInputStream in = new ByteArrayInputStream(all);
        MavlinkConnection reader = MavlinkConnection.builder(in, OutputStream.nullOutputStream())
                .defaultDialect(new ArdupilotmegaDialect())
                .build();
        List<MavlinkMessage<?>> messages = new ArrayList<>();
        int left = all.length;
        try {
            while (left > 0) {
                MavlinkMessage<?> message = reader.next();
                left = in.available();
                if (isAcceptable(message)) {
                    messages.add(message);
                }
            }
        } catch (EOFException incomplete) {
            // The rest of the frame comes with the next bytes.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        unread = Arrays.copyOfRange(all, all.length - left, all.length);
        return messages;
    }

    private boolean isAcceptable(MavlinkMessage<?> message) {
        if (message instanceof Mavlink2Message<?> version2) {
            return !version1 && (key == null || (version2.isSigned() && version2.validateSignature(key)));
        }
        return key == null;
    }
}
