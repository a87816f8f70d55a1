package io.weilan.link.mqtt;

/** The two qualities of service that the client speaks. */
public enum Qos {
    /** QoS 0. */
    AT_MOST_ONCE(0),
    /** QoS 1. */
    AT_LEAST_ONCE(1);

    final int level;

    Qos(int level) {
        this.level = level;
    }
}
