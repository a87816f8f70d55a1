package io.weilan.standin;

import java.io.IOException;
import java.net.URI;

/** An MQTT broker on loopback that can be stopped and started again at the same address, having forgotten all. */
public interface Broker extends AutoCloseable {
    URI uri();

    /** Returns when it is listening again. */
    void resume() throws IOException;

    void stop();

    @Override
    default void close() {
        stop();
    }
}
