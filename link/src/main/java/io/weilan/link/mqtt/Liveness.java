package io.weilan.link.mqtt;

/** The timers of a live connection. Only bytes that arrive prove life: a write succeeds into a dead network too. */
final class Liveness {
    private static final int ACK_CHECKS_PER_TIMEOUT = 16;

    private final MqttSettings settings;
    private long sentNanos;
    private long heardNanos;
    private long pingedNanos;
    private long acksCheckedNanos;
    private long acksExcusedNanos;
    private boolean awaitingSign;

    Liveness(MqttSettings settings) {
        this.settings = settings;
    }

    void start(long nowNanos) {
        sent(nowNanos);
        heard(nowNanos);
        acksCheckedNanos = nowNanos;
        acksExcusedNanos = nowNanos;
    }

    void sent(long nowNanos) {
        sentNanos = nowNanos;
    }

    void heard(long nowNanos) {
        heardNanos = nowNanos;
        awaitingSign = false;
    }

    /** Acknowledgements queue behind a long message, so their time starts again while one is arriving. */
    void excuseAcks(long nowNanos) {
        acksExcusedNanos = nowNanos;
    }

    /** Whether to ping now. A true answer starts the wait for a sign of life. */
    boolean takePing(long nowNanos) {
        long quietNanos = Math.max(nowNanos - sentNanos, nowNanos - heardNanos);
        if (awaitingSign || quietNanos < settings.keepAliveNanos) {
            return false;
        }
        awaitingSign = true;
        pingedNanos = nowNanos;
        sentNanos = nowNanos;
        return true;
    }

    void check(long nowNanos, InFlightWindow window) throws ConnectionFailure {
        if (awaitingSign && nowNanos - pingedNanos >= settings.pingTimeoutNanos) {
            throw new ConnectionFailure(DisconnectReason.SILENT, "the broker did not answer a ping");
        }
        if (nowNanos - acksCheckedNanos >= settings.ackTimeoutNanos / ACK_CHECKS_PER_TIMEOUT) {
            acksCheckedNanos = nowNanos;
            if (Math.min(window.longestWaitNanos(nowNanos), nowNanos - acksExcusedNanos) >= settings.ackTimeoutNanos) {
                throw new ConnectionFailure(DisconnectReason.ACK_TIMEOUT, "the broker did not acknowledge a message");
            }
        }
    }
}
