package io.weilan.codec.mavlink;

import static org.assertj.core.api.Assertions.assertThat;

import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.MavlinkDialect;
import io.dronefleet.mavlink.annotations.MavlinkMessageInfo;
import io.dronefleet.mavlink.ardupilotmega.ArdupilotmegaDialect;
import io.dronefleet.mavlink.protocol.MavlinkPacket;
import io.dronefleet.mavlink.serialization.payload.reflection.ReflectionPayloadSerializer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The independent library, io.dronefleet.mavlink, as the other end of the wire. */
final class Peer {
    static final MavlinkDialect DIALECT = new ArdupilotmegaDialect();

    private Peer() {}

    static Class<?> classOf(MessageType type) {
        return DIALECT.resolve(type.id());
    }

    static MavlinkMessageInfo info(Class<?> message) {
        return message.getAnnotation(MavlinkMessageInfo.class);
    }

    static byte[] payload(Object message) {
        return new ReflectionPayloadSerializer().serialize(message);
    }

    static byte[] write(Object message) {
        return write(1, 1, message);
    }

    static byte[] write(int systemId, int componentId, Object message) {
        MavlinkMessageInfo info = info(message.getClass());
        return MavlinkPacket.createUnsignedMavlink2Packet(
                        0, systemId, componentId, info.id(), info.crc(), payload(message))
                .getRawBytes();
    }

    static byte[] writeSigned(Object message, long ticks, byte[] key) {
        MavlinkMessageInfo info = info(message.getClass());
        return MavlinkPacket.createSignedMavlink2Packet(0, 1, 1, info.id(), info.crc(), payload(message), 3, ticks, key)
                .getRawBytes();
    }

    static io.dronefleet.mavlink.MavlinkMessage<?> read(ByteBuffer written) throws IOException {
        var in = new ByteArrayInputStream(written.array(), written.arrayOffset(), written.position());
        return MavlinkConnection.builder(in, OutputStream.nullOutputStream())
                .defaultDialect(DIALECT)
                .build()
                .next();
    }

    /** What our framer makes of one frame's bytes. */
    static MavlinkFrame frame(byte[] bytes) {
        MavlinkFramer framer = new MavlinkFramer();
        assertThat(framer.next(ByteBuffer.wrap(bytes))).isTrue();
        return framer.frame();
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
