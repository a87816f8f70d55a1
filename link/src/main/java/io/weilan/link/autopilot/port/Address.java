package io.weilan.link.autopilot.port;

import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the autopilot is: a host and its port, or a device and its baud rate. */
public record Address(Kind kind, String place, int number) {
    public enum Kind {
        UDP,
        UDPOUT,
        TCP,
        SERIAL
    }

    private static final Pattern NETWORK =
            Pattern.compile("(?i)(udp|udpin|udpout|tcp):(?://)?(\\[[^\\]]+]|[^:/\\s]+):(\\d{1,5})");
    private static final Pattern DEVICE = Pattern.compile("(?i)serial:(?://)?(/.+):([1-9]\\d{2,6})");

    public static Address parse(String text) {
        Matcher device = DEVICE.matcher(text.strip());
        if (device.matches()) {
            return new Address(Kind.SERIAL, device.group(1), Integer.parseInt(device.group(2)));
        }
        Matcher network = NETWORK.matcher(text.strip());
        if (!network.matches()) {
            throw new BadInputException("an autopilot's address is udp:HOST:PORT, udpout:HOST:PORT, tcp:HOST:PORT or "
                    + "serial:/dev/DEVICE:BAUD, not " + Texts.quote(text));
        }
        int port = Integer.parseInt(network.group(3));
        if (port < 1 || port > 65_535) {
            throw new BadInputException("an autopilot's port is from 1 to 65535, not " + port);
        }
        String scheme = network.group(1).toUpperCase(Locale.ROOT);
        return new Address(scheme.equals("UDPIN") ? Kind.UDP : Kind.valueOf(scheme), network.group(2), port);
    }

    /** May block, on a name look-up, a connection or a device. */
    public Port open() throws IOException {
        return switch (kind) {
            case UDP -> UdpPort.listenOn(resolve());
            case UDPOUT -> UdpPort.sendTo(resolve());
            case TCP -> TcpPort.connect(resolve());
            case SERIAL -> SerialPort.open(place, number);
        };
    }

    private InetSocketAddress resolve() throws IOException {
        return new InetSocketAddress(InetAddress.getByName(place), number);
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + ":" + place + ":" + number;
    }
}
