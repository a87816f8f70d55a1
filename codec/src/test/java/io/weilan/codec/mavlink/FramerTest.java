package io.weilan.codec.mavlink;

import static org.assertj.core.api.Assertions.assertThat;

import io.dronefleet.mavlink.Mavlink2Message;
import io.dronefleet.mavlink.protocol.MavlinkPacket;
import io.weilan.core.AircraftState;
import io.weilan.testkit.FakeClocks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FramerTest {
    private static final byte[] KEY = "0123456789abcdef0123456789abcdef".getBytes(StandardCharsets.US_ASCII);
    private static final long NOW_TICKS = (FakeClocks.START_UTC_MILLIS - 1_420_070_400_000L) * 100;

    private final FakeClocks clocks = new FakeClocks();
    private final GlobalPositionInt position = new GlobalPositionInt();

    @Test
    void aTrimmedPayloadReadsAsZeroFilledWithNothingLeftFromTheFrameBefore() {
        byte[] full = new byte[28];
        Arrays.fill(full, (byte) -1);
        MavlinkFramer framer = new MavlinkFramer();
        for (int length = 0; length <= full.length; length++) {
            byte[] trimmed = Arrays.copyOf(full, length);
            ByteBuffer both = ByteBuffer.wrap(Peer.join(packet(33, 104, full), packet(33, 104, trimmed)));
            assertThat(framer.next(both)).isTrue();
            assertThat(framer.next(both)).isTrue();
            assertThat(Arrays.copyOf(framer.frame().payload.array(), 28)).isEqualTo(Arrays.copyOf(trimmed, 28));
        }
    }

    @Test
    void withGarbageUnknownIdsAndAnyChunkingEveryIntactFrameArrives() {
        Random random = new Random(222);
        for (int round = 0; round < 60; round++) {
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            for (int number = 0; number < 100; number++) {
                stream.writeBytes(nuisance(random));
                stream.writeBytes(
                        switch (random.nextInt(3)) {
                            case 0 -> Peer.write(at(number));
                            case 1 -> Peer.writeSigned(at(number), number, KEY);
                            default ->
                                MavlinkPacket.createMavlink1Packet(0, 1, 1, 33, 104, Peer.payload(at(number)))
                                        .getRawBytes();
                        });
            }
            assertThat(latitudes(new MavlinkFramer(), stream.toByteArray(), 1 + random.nextInt(1 << (round % 14))))
                    .isEqualTo(IntStream.range(0, 100).boxed().toList());
        }
    }

    @Test
    void aBadChecksumFailsSignedOrNot() {
        for (byte[] frame : List.of(Peer.write(at(5)), Peer.writeSigned(at(5), NOW_TICKS, KEY))) {
            int checkedBits = 8 * (12 + frame[1]);
            for (int bit = 0; bit < checkedBits; bit++) {
                assertThat(latitudes(new MavlinkFramer(), flip(frame, bit), 99)).isEmpty();
            }
            assertThat(latitudes(new MavlinkFramer(), frame, 99)).containsExactly(5);
        }
    }

    @Test
    void withAKeyAWrongReplayedOldOrMissingSignatureFails() {
        MavlinkFramer framer = new MavlinkFramer(new MavlinkSigning(KEY, 0, clocks));
        byte[] good = Peer.writeSigned(at(1), NOW_TICKS, KEY);
        byte[] stream = Peer.join(
                Peer.writeSigned(at(7), NOW_TICKS - 6_000_001, KEY),
                good,
                good,
                Peer.writeSigned(at(8), NOW_TICKS + 9, flip(KEY, 0)),
                Peer.write(at(9)),
                Peer.writeSigned(at(2), NOW_TICKS + 1, KEY));
        assertThat(latitudes(framer, stream, 7)).containsExactly(1, 2);
        assertThat(framer.badSignatures()).isEqualTo(4);
        byte[] next = Peer.writeSigned(at(3), NOW_TICKS + 2, KEY);
        for (int bit = 0; bit < 8 * next.length; bit++) {
            assertThat(latitudes(framer, flip(next, bit), 99)).isEmpty();
        }
        assertThat(latitudes(framer, next, 99)).containsExactly(3);
    }

    @Test
    void theLibraryAcceptsOurSignatureAndItsStampFollowsThePeerWhenWeHaveNoClock() throws IOException {
        clocks.jumpUtcTo(AircraftState.NO_TIME);
        MavlinkSigning signing = new MavlinkSigning(KEY, 4, clocks);
        assertThat(latitudes(new MavlinkFramer(signing), Peer.writeSigned(at(1), NOW_TICKS, KEY), 99))
                .hasSize(1);
        ByteBuffer out = ByteBuffer.allocate(MavlinkFrame.MAX_BYTES);
        new MavlinkEncoder(1, 191, signing).encode(new Heartbeat().customMode(3), out);
        Mavlink2Message<?> read = (Mavlink2Message<?>) Peer.read(out);
        assertThat(read.validateSignature(KEY)).isTrue();
        assertThat(read.validateSignature(flip(KEY, 0))).isFalse();
        assertThat(read.getSignatureLinkId()).isEqualTo(4);
        assertThat(read.getSignatureTimestamp()).isEqualTo(NOW_TICKS + 1);
    }

    @Test
    void aLogWithStrayBytesAStepBackAndACutEndGivesItsFramesOnARisingClock() throws IOException {
        long start = FakeClocks.START_UTC_MILLIS;
        byte[] log = Peer.join(
                entry(start, 0),
                new byte[] {1, (byte) 0xFD, 99, 0},
                entry(start + 100, 1),
                entry(start - 5000, 2),
                entry(start - 4900, 3),
                Arrays.copyOf(entry(start, 4), 20));
        List<String> seen = new ArrayList<>();
        try (TlogReader reader = new TlogReader(new ByteArrayInputStream(log))) {
            while (reader.next()) {
                seen.add(position.wrap(reader.frame()).latE7() + " " + (reader.utcMillis() - start) + " "
                        + reader.elapsedNanos() / 1_000_000);
            }
        }
        assertThat(seen).containsExactly("0 0 0", "1 100 100", "2 -5000 100", "3 -4900 200");
    }

    private static byte[] entry(long utcMillis, int latE7) {
        return Peer.join(ByteBuffer.allocate(8).putLong(utcMillis * 1000).array(), Peer.write(at(latE7)));
    }

    /** Noise that is rich in start bytes, a message that we do not know, or a frame cut short. */
    private static byte[] nuisance(Random random) {
        byte[] noise = new byte[random.nextInt(60)];
        for (int i = 0; i < noise.length; i++) {
            noise[i] = (byte) (random.nextBoolean() ? random.nextInt() : 0xFD + random.nextInt(4));
        }
        byte[] whole = Peer.write(at(-1));
        return switch (random.nextInt(3)) {
            case 0 -> noise;
            case 1 -> packet(11_000 + random.nextInt(3), 42, noise);
            default -> Arrays.copyOf(whole, random.nextInt(whole.length - 2));
        };
    }

    private List<Integer> latitudes(MavlinkFramer framer, byte[] bytes, int chunkBytes) {
        List<Integer> found = new ArrayList<>();
        for (int from = 0; from < bytes.length; from += chunkBytes) {
            ByteBuffer chunk = ByteBuffer.wrap(bytes, from, Math.min(chunkBytes, bytes.length - from));
            while (framer.next(chunk)) {
                found.add(position.wrap(framer.frame()).latE7());
            }
        }
        while (framer.nextAtEnd()) {
            found.add(position.wrap(framer.frame()).latE7());
        }
        return found;
    }

    private static Object at(int latE7) {
        return io.dronefleet.mavlink.common.GlobalPositionInt.builder()
                .lat(latE7)
                .hdg(9000)
                .build();
    }

    private static byte[] packet(int id, int crcExtra, byte[] payload) {
        return MavlinkPacket.createUnsignedMavlink2Packet(0, 1, 1, id, crcExtra, payload)
                .getRawBytes();
    }

    private static byte[] flip(byte[] bytes, int bit) {
        byte[] flipped = bytes.clone();
        flipped[bit / 8] ^= (byte) (1 << (bit % 8));
        return flipped;
    }
}
