package io.weilan.link.mqtt;

/** The timers of a connection. Only received bytes prove that it works: a write to a dead network succeeds too. */
final class KeepAlive {
    private static final int ACK_CHECKS_PER_TIMEOUT = 16;

    private final MqttSettings settings;
    private long sentNanos;
    private long heardNanos;
    private long pingedNanos;
    private long acksCheckedNanos;
    private long ackTimerStartNanos;
    private boolean awaitingReply;

    KeepAlive(MqttSettings settings) {
        this.settings = settings;
    }

    void start(long nowNanos) {
        sent(nowNanos);
        heard(nowNanos);
        acksCheckedNanos = nowNanos;
        ackTimerStartNanos = nowNanos;
    }

    void sent(long nowNanos) {
        sentNanos = nowNanos;
    }

    void heard(long nowNanos) {
        heardNanos = nowNanos;
        awaitingReply = false;
    }

    /** Acknowledgements wait behind a long incoming message, so their timeout restarts while one is arriving. */
    void restartAckTimer(long nowNanos) {
        ackTimerStartNanos = nowNanos;
    }

    /** Returns whether to send a ping now. If so, the ping timeout starts. */
    boolean startPingIfDue(long nowNanos) {
        long quietNanos = Math.max(nowNanos - sentNanos, nowNanos - heardNanos);
        if (awaitingReply || quietNanos < settings.keepAliveNanos) {
            return false;
        }
        awaitingReply = true;
        pingedNanos = nowNanos;
        sentNanos = nowNanos;
        return true;
    }

    void check(long nowNanos, InFlightWindow window) throws ConnectionFailure {
        if (awaitingReply && nowNanos - pingedNanos >= settings.pingTimeoutNanos) {
            throw new ConnectionFailure(DisconnectReason.SILENT, "the broker did not answer a ping");
        }
        if (nowNanos - acksCheckedNanos >= settings.ackTimeoutNanos / ACK_CHECKS_PER_TIMEOUT) {
            acksCheckedNanos = nowNanos;
            if (Math.min(window.longestWaitNanos(nowNanos), nowNanos - ackTimerStartNanos)
                    >= settings.ackTimeoutNanos) {
                throw new ConnectionFailure(DisconnectReason.ACK_TIMEOUT, "the broker did not acknowledge a message");
            }
        }
    }
}
