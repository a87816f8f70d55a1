package io.weilan.link.fuzz;

import io.dronefleet.mavlink.annotations.MavlinkMessageInfo;
import io.dronefleet.mavlink.ardupilotmega.ArdupilotmegaDialect;
import io.dronefleet.mavlink.protocol.MavlinkPacket;
import io.weilan.codec.mavlink.CommandAck;
import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MavlinkFramer;
import io.weilan.codec.mavlink.MavlinkSigning;
import io.weilan.codec.mavlink.MessageType;
import io.weilan.codec.mavlink.TlogReader;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.core.BadInputException;
import io.weilan.testkit.FakeClocks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Frames and logs. Noise is no error to them, so not even a {@link BadInputException} may come out. */
final class MavlinkParsers {
    private static final MessageType[] TYPES = MessageType.values();
    private static final int[] CRC_EXTRAS =
            Arrays.stream(TYPES).mapToInt(type -> crcExtra(type.id())).toArray();
    private static final byte[] KEY = new byte[MavlinkSigning.KEY_BYTES];
    private static final long START_MICROS = FakeClocks.START_UTC_MILLIS * 1000;

    private MavlinkParsers() {}

    static List<Parser> all() {
        byte[] heartbeat = {
            (byte) Arrays.asList(TYPES).indexOf(MessageType.HEARTBEAT), 0, 0, 0, 0, 2, 3, (byte) 0x80, 4, 3
        };
        List<byte[]> messages = new ArrayList<>();
        for (MessageType type : TYPES) {
            messages.add(Inputs.join(List.of(
                    heartbeat,
                    filled(type),
                    filled(MessageType.GPS_RAW_INT),
                    filled(MessageType.GLOBAL_POSITION_INT))));
        }
        List<byte[]> logs = List.of(
                log(messages.get(0)),
                MavlinkPacket.createMavlink1Packet(0, 1, 1, 0, CRC_EXTRAS[0], new byte[9])
                        .getRawBytes(),
                MavlinkPacket.createSignedMavlink2Packet(0, 1, 1, 0, CRC_EXTRAS[0], new byte[] {1}, 0, 1L << 46, KEY)
                        .getRawBytes());
        return List.of(
                new Parser(unrefusing(MavlinkParsers::stream), logs),
                new Parser(unrefusing(MavlinkParsers::track), logs),
                new Parser(unrefusing(input -> track(log(input))), messages));
    }

    private static Parser.Reader unrefusing(Parser.Reader reader) {
        return input -> {
            try {
                reader.read(input);
            } catch (BadInputException refusal) {
                throw new AssertionError("the flight path threw", refusal);
            }
        };
    }

    private static void stream(byte[] input) {
        if (!frames(new MavlinkFramer(), input, 1).equals(frames(new MavlinkFramer(), input, input.length))) {
            throw new AssertionError("the frames depend on how the stream is cut");
        }
        frames(new MavlinkFramer(new MavlinkSigning(KEY, 0, new FakeClocks())), input, input.length);
    }

    private static List<MessageType> frames(MavlinkFramer framer, byte[] input, int pieceBytes) {
        List<MessageType> types = new ArrayList<>();
        for (int at = 0; at < input.length; at += pieceBytes) {
            ByteBuffer piece = ByteBuffer.wrap(input, at, pieceBytes);
            while (framer.next(piece)) {
                types.add(framer.frame().type());
            }
        }
        while (framer.nextAtEnd()) {
            types.add(framer.frame().type());
        }
        return types;
    }

    private static void track(byte[] log) throws IOException {
        VehicleTracker tracker = new VehicleTracker();
        try (TlogReader reader = new TlogReader(new ByteArrayInputStream(log))) {
            for (long lastNanos = 0; reader.next(); lastNanos = reader.elapsedNanos()) {
                if (reader.elapsedNanos() < lastNanos) {
                    throw new AssertionError("the log's time steps back");
                }
                MavlinkFrame frame = reader.frame();
                tracker.accept(frame, reader.elapsedNanos());
                tracker.state(reader.elapsedNanos(), reader.utcMillis());
                if (frame.type() == MessageType.COMMAND_ACK) {
                    new CommandAck().wrap(frame).result();
                }
            }
        }
    }

    /** Each piece of the input is a type and a payload, which another library frames with a right checksum. */
    private static byte[] log(byte[] input) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        long micros = START_MICROS;
        for (byte[] piece : Inputs.split(input)) {
            if (piece.length > 1) {
                int type = Byte.toUnsignedInt(piece[0]) % TYPES.length;
                byte[] payload = Arrays.copyOfRange(piece, 1, Math.min(piece.length, 256));
                micros += 200_000;
                log.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(micros).array());
                log.writeBytes(
                        MavlinkPacket.createUnsignedMavlink2Packet(0, 1, 1, TYPES[type].id(), CRC_EXTRAS[type], payload)
                                .getRawBytes());
            }
        }
        return log.toByteArray();
    }

    private static byte[] filled(MessageType type) {
        byte[] piece = new byte[60];
        Arrays.fill(piece, (byte) 3);
        piece[0] = (byte) Arrays.asList(TYPES).indexOf(type);
        return piece;
    }

    private static int crcExtra(int id) {
        Class<?> message = new ArdupilotmegaDialect().resolve(id);
        return message.getAnnotation(MavlinkMessageInfo.class).crc();
    }
}
