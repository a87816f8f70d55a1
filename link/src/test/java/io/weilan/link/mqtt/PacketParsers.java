package io.weilan.link.mqtt;

import io.weilan.core.BadInputException;
import io.weilan.link.fuzz.Parser;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** For the fuzzer: what a broker sends must read the same whole and a byte at a time. Nothing is connected to. */
public final class PacketParsers {
    private static final String FAILED = "failed: ";
    private static final MqttSettings SETTINGS = Rig.withReceiveBuffer(
            new MqttSettings(BrokerAddress.of(URI.create("tcp://127.0.0.1")), "A")
                    .subscribe("uav/A/down", Qos.AT_LEAST_ONCE)
                    .subscribe("+/b/#", Qos.AT_MOST_ONCE)
                    .maxIncomingBytes(4096),
            2048);

    private PacketParsers() {}

    public static List<Parser> all() {
        String connackSubackPubackPingresp = "20020000" + "900400010100" + "40020002" + "d000";
        String publishAtLeastOnce = "3210" + "000a7561762f412f646f776e" + "0007" + "7b7d";
        String publishRetained = "3108" + "0005612f622f63" + "31";
        String publishLong = "308610" + "0003612f62" + "20".repeat(2049);
        List<byte[]> seeds = new ArrayList<>();
        for (String hex : List.of(connackSubackPubackPingresp, publishAtLeastOnce + publishRetained, publishLong)) {
            seeds.add(HexFormat.of().parseHex(hex));
        }
        return List.of(new Parser(PacketParsers::read, seeds));
    }

    private static void read(byte[] input) {
        List<String> packets = packets(input, input.length);
        if (!packets.equals(packets(input, 1))) {
            throw new AssertionError("the packets depend on how the stream is cut");
        }
        if (!packets.isEmpty() && packets.get(packets.size() - 1).startsWith(FAILED)) {
            throw new BadInputException(packets.get(packets.size() - 1));
        }
    }

    private static List<String> packets(byte[] input, int pieceBytes) {
        PacketReader reader = new PacketReader(SETTINGS);
        List<String> packets = new ArrayList<>();
        try {
            for (int at = 0; at < input.length; at += pieceBytes) {
                ByteBuffer piece = ByteBuffer.wrap(input, at, pieceBytes);
                while (reader.next(piece)) {
                    packets.add(reader.type() + " " + reader.packetId() + describe(reader));
                    reader.message.release();
                }
            }
        } catch (ConnectionFailure failure) {
            packets.add(FAILED + failure.getMessage());
        }
        return packets;
    }

    private static String describe(PacketReader reader) {
        IncomingMessage message = reader.message;
        return reader.type() != Packets.PUBLISH
                ? ""
                : " " + message.topic() + message.subscription() + message.qos() + reader.oversized()
                        + Arrays.hashCode(message.keepPayload());
    }
}
