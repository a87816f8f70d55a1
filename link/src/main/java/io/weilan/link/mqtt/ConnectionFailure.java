package io.weilan.link.mqtt;

import java.io.IOException;
import javax.net.ssl.SSLException;

/** Ends a connection for a known reason. */
final class ConnectionFailure extends IOException {
    private static final long serialVersionUID = 1L;

    final DisconnectReason reason;

    ConnectionFailure(DisconnectReason reason, String detail) {
        super(detail);
        this.reason = reason;
    }

    static ConnectionFailure protocol(String detail) {
        return new ConnectionFailure(DisconnectReason.PROTOCOL_ERROR, detail);
    }

    static ConnectionFailure of(Throwable problem, DisconnectReason otherwise) {
        if (problem instanceof ConnectionFailure known) {
            return known;
        }
        return new ConnectionFailure(
                problem instanceof SSLException ? DisconnectReason.TLS_FAILED : otherwise, problem.toString());
    }
}
