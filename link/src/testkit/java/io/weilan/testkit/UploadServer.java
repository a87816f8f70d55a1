package io.weilan.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** The JDK's HTTP server on loopback, taking the form of B.6.3. */
public final class UploadServer implements AutoCloseable {
    /** In place of a status: the request is read, and the connection dropped. */
    public static final int HANG_UP = 0;

    @SuppressWarnings("ArrayRecordComponent")
    public record Request(String line, String orderNo, String fileName, byte[] file) {}

    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private final int[] statuses;
    private final HttpServer server;

    /** Answers with these statuses in turn, and then always with the last. */
    public UploadServer(int... statuses) throws IOException {
        this.statuses = statuses.clone();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
        server.createContext("/", this::take);
        server.start();
    }

    public URI uri() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/hky/record/upload_order?");
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void take(HttpExchange exchange) throws IOException {
        try (exchange) {
            String type = exchange.getRequestHeaders().getFirst("Content-Type");
            String boundary = "\r\n--" + type.substring("multipart/form-data; boundary=".length());
            String[] parts = ("\r\n" + new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1))
                    .split(Pattern.quote(boundary), -1);
            if (parts.length != 4 || !parts[3].equals("--\r\n")) {
                throw new IOException("not a form of two parts");
            }
            String[] order = parts[1].split("; name=\"order_no\"\r\n\r\n", 2);
            String[] file = parts[2].split("\r\n\r\n", 2);
            String name = file[0].replaceFirst("(?s).*; name=\"file\"; filename=\"([^\"]*)\".*", "$1");
            int status = statuses[Math.min(requests.size(), statuses.length - 1)];
            requests.add(new Request(
                    exchange.getRequestMethod() + " " + exchange.getRequestURI(),
                    new String(order[1].getBytes(ISO_8859_1), UTF_8),
                    new String(name.getBytes(ISO_8859_1), UTF_8),
                    file[1].getBytes(ISO_8859_1)));
            if (status != HANG_UP) {
                exchange.getResponseHeaders().set("Location", uri().toString());
                exchange.sendResponseHeaders(status, -1);
            }
        }
    }
}
