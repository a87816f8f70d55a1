package io.weilan.link.mqtt;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.mqtt.MqttConnectReturnCode;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.netty.handler.codec.mqtt.MqttSubscribeMessage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.net.ssl.SSLServerSocket;

/** A scripted broker for one client at a time. Netty's codec reads and writes its packets. */
final class NettyBroker implements AutoCloseable {
    private static final int MAX_PACKET_BYTES = 64 << 20;

    /** What the client sent; each PUBLISH holds its own copy of the payload. */
    final Queue<MqttMessage> received = new ConcurrentLinkedQueue<>();

    volatile MqttConnectReturnCode connectCode = MqttConnectReturnCode.CONNECTION_ACCEPTED;
    volatile MqttQoS grant = MqttQoS.AT_LEAST_ONCE;
    volatile boolean greeting = true;
    volatile boolean acknowledging = true;
    volatile boolean answeringPings = true;
    volatile boolean echoing;
    volatile Socket socket;

    private final ServerSocket entrance;
    private final EmbeddedChannel encoder = new EmbeddedChannel(MqttEncoder.INSTANCE);

    NettyBroker() throws IOException {
        this(new ServerSocket(0, 0, InetAddress.getLoopbackAddress()));
    }

    NettyBroker(ServerSocket entrance) {
        this.entrance = entrance;
        Thread thread = new Thread(this::serveAll, "netty-broker");
        thread.setDaemon(true);
        thread.start();
    }

    URI uri() {
        return URI.create(
                (entrance instanceof SSLServerSocket ? "ssl" : "tcp") + "://127.0.0.1:" + entrance.getLocalPort());
    }

    static MqttMessage publish(String topic, MqttQoS qos, int packetId, boolean retained, byte[] payload) {
        return MqttMessageBuilders.publish()
                .topicName(topic)
                .qos(qos)
                .messageId(packetId)
                .retained(retained)
                .payload(Unpooled.wrappedBuffer(payload))
                .build();
    }

    static MqttMessage puback(int packetId) {
        return MqttMessageBuilders.pubAck().packetId(packetId).build();
    }

    synchronized byte[] encode(MqttMessage message) {
        encoder.writeOutbound(message);
        ByteBuf bytes = encoder.readOutbound();
        try {
            return ByteBufUtil.getBytes(bytes);
        } finally {
            bytes.release();
        }
    }

    void send(MqttMessage message) {
        send(encode(message));
    }

    synchronized void send(byte[] bytes) {
        try {
            socket.getOutputStream().write(bytes);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    void hangUp() throws IOException {
        if (socket != null) {
            socket.close();
        }
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        hangUp();
    }

    private void serveAll() {
        while (!entrance.isClosed()) {
            try (Socket accepted = entrance.accept()) {
                accepted.setTcpNoDelay(true);
                socket = accepted;
                serve(accepted.getInputStream());
            } catch (IOException | UncheckedIOException ended) {
                // The client hung up, or the test did; either way the next connection is served afresh.
            }
        }
    }

    private void serve(InputStream in) throws IOException {
        EmbeddedChannel decoder = new EmbeddedChannel(new MqttDecoder(MAX_PACKET_BYTES));
        byte[] chunk = new byte[1 << 16];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            decoder.writeInbound(Unpooled.wrappedBuffer(Arrays.copyOf(chunk, count)));
            for (MqttMessage message = decoder.readInbound(); message != null; message = decoder.readInbound()) {
                if (message instanceof MqttPublishMessage publish) {
                    message = publish.replace(Unpooled.wrappedBuffer(ByteBufUtil.getBytes(publish.payload())));
                    publish.release();
                }
                Runnable answer = answerTo(message);
                received.add(message);
                answer.run();
            }
        }
    }

    /** Decided before the test sees the message, so that a switch flipped after that does not apply to it. */
    private Runnable answerTo(MqttMessage message) {
        if (message instanceof MqttPublishMessage publish) {
            int id = publish.variableHeader().packetId();
            boolean acknowledge = acknowledging && id > 0;
            boolean echo = echoing;
            return () -> {
                if (acknowledge) {
                    send(puback(id));
                }
                if (echo) {
                    send(publish.retainedDuplicate());
                }
            };
        }
        MqttMessage answer = switch (message.fixedHeader().messageType()) {
            case CONNECT ->
                greeting ? MqttMessageBuilders.connAck().returnCode(connectCode).build() : null;
            case SUBSCRIBE -> suback((MqttSubscribeMessage) message);
            case PINGREQ -> answeringPings ? MqttMessage.PINGRESP : null;
            default -> null;
        };
        return answer == null ? () -> {} : () -> send(answer);
    }

    private MqttMessage suback(MqttSubscribeMessage request) {
        return MqttMessageBuilders.subAck()
                .packetId(request.variableHeader().messageId())
                .addGrantedQoses(request.payload().topicSubscriptions().stream()
                        .map(subscription -> grant)
                        .toArray(MqttQoS[]::new))
                .build();
    }
}
