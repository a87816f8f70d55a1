package io.weilan.link.autopilot.port;

import io.weilan.codec.mavlink.CommandLong;
import io.weilan.codec.mavlink.MavlinkEncoder;
import io.weilan.codec.mavlink.MavlinkMessage;
import io.weilan.codec.mavlink.MavlinkSigning;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Frames our messages, as the companion computer of the followed vehicle, and holds them until the line takes them. */
public final class Sender {
    /** MAV_COMP_ID_ONBOARD_COMPUTER. */
    private static final int OUR_COMPONENT = 191;

    private static final int COMMAND_PARAMS = 7;

    private final ByteBuffer waiting = ByteBuffer.allocateDirect(2048);
    private final CommandLong command = new CommandLong();
    private final MavlinkEncoder encoder;
    private final boolean signed;
    private int systemId;
    private int componentId;
    private boolean version1;
    private long dropped;

    public Sender(int systemId, @Nullable MavlinkSigning signing) {
        this.encoder = new MavlinkEncoder(Math.max(systemId, 1), OUR_COMPONENT, signing);
        this.signed = signing != null;
    }

    public void follow(int systemId, int componentId, int version) {
        this.systemId = systemId;
        this.componentId = componentId;
        version1 = version == 1 && !signed;
        encoder.sender(systemId, OUR_COMPONENT);
    }

    public int systemId() {
        return systemId;
    }

    public int componentId() {
        return componentId;
    }

    /** MAVLink 1 cannot carry the fields that were added to a message later. */
    public boolean speaksVersion1() {
        return version1;
    }

    /** Whether a message with this target is meant for us. 0 means everybody. */
    public boolean isForUs(int targetSystem, int targetComponent) {
        return (targetSystem == 0 || targetSystem == systemId)
                && (targetComponent == 0 || targetComponent == OUR_COMPONENT);
    }

    /** A command to the autopilot with every parameter 0; always the same object. */
    public CommandLong command(int id) {
        for (int i = 0; i < COMMAND_PARAMS; i++) {
            command.param(i, 0);
        }
        return command.command(id).confirmation(0).targetSystem(systemId).targetComponent(componentId);
    }

    /** In the version that the autopilot speaks. */
    public void send(MavlinkMessage message) {
        count(version1 ? encoder.encodeVersion1(message, waiting) : encoder.encode(message, waiting));
    }

    public void sendVersion2(MavlinkMessage message) {
        count(encoder.encode(message, waiting));
    }

    /** Leaves half of the room to commands. */
    public void sendIfIdle(MavlinkMessage message) {
        if (waiting.position() < waiting.capacity() / 2) {
            send(message);
        } else {
            dropped++;
        }
    }

    public void flush(Connection connection) {
        if (waiting.position() > 0) {
            connection.write(waiting.flip());
            waiting.compact();
        }
    }

    public long dropped() {
        return dropped;
    }

    private void count(boolean fitted) {
        dropped += fitted ? 0 : 1;
    }
}
