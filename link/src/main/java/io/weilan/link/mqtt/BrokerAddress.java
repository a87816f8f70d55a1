package io.weilan.link.mqtt;

import io.weilan.core.BadInputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;

/** Where the broker is, and whether it speaks TLS. */
public record BrokerAddress(String host, int port, boolean secure) {
    private static final int PLAIN_PORT = 1883;
    private static final int TLS_PORT = 8883;
    private static final String FORM = "write it as tcp://HOST:PORT, or as ssl://HOST:PORT for TLS";

    /** A refusal never repeats the text, which may hold a password. */
    public static BrokerAddress parse(String uri) {
        try {
            return of(new URI(uri.strip()));
        } catch (URISyntaxException problem) {
            throw refusal("is not a URI; " + FORM);
        }
    }

    /** Reads the schemes tcp and mqtt, and for TLS ssl, tls and mqtts. */
    public static BrokerAddress of(URI uri) {
        if (uri.toString().contains("@")) {
            throw refusal("cannot hold a user name or password; they have settings of their own");
        }
        boolean secure = switch (String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT)) {
            case "tcp", "mqtt" -> false;
            case "ssl", "tls", "mqtts" -> true;
            default -> throw refusal("has no known scheme; " + FORM);
        };
        if (uri.getHost() == null || uri.getPort() == 0 || uri.getPort() > 0xFFFF) {
            throw refusal("has no valid host and port; " + FORM);
        }
        if (uri.getPath().length() > 1 || uri.getQuery() != null || uri.getFragment() != null) {
            throw refusal("has something after the port; " + FORM);
        }
        int usualPort = secure ? TLS_PORT : PLAIN_PORT;
        return new BrokerAddress(
                uri.getHost().replaceAll("^\\[|]$", ""), uri.getPort() < 0 ? usualPort : uri.getPort(), secure);
    }

    private static BadInputException refusal(String cause) {
        return new BadInputException("the broker's address " + cause);
    }

    @Override
    public String toString() {
        return (secure ? "ssl://" : "tcp://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
