package io.weilan.link.autopilot.port;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** An open way to the autopilot. Reading and writing neither block nor allocate; an exception ends the port. */
public interface Port extends Closeable {
    /** Makes a port, and may block. */
    interface Opener {
        Port open() throws IOException;
    }

    /** Adds what has arrived, if anything. */
    void read(ByteBuffer into) throws IOException;

    /** Takes as much as it can. */
    void write(ByteBuffer from) throws IOException;

    /** What was read last came from the autopilot. */
    default void autopilotHeard() throws IOException {}

    /** The autopilot has gone quiet. Returns whether it can be heard again without opening the port anew. */
    default boolean survivesSilence() throws IOException {
        return false;
    }
}
