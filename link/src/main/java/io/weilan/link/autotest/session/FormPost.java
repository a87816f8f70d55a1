package io.weilan.link.autotest.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.UUID;

/** One request of B.6.3: a multipart form with the order number and the file, streamed from the disk. It blocks. */
final class FormPost {
    private static final int PIECE_BYTES = 16 << 10;

    private final HttpURLConnection connection;
    private final FileChannel file;
    private final byte[] before;
    private final byte[] after;
    private volatile long progressNanos = System.nanoTime();

    /** The draft's address ends in a question mark, so the order number is in the query as well. */
    FormPost(URI address, String orderNo, String fileName, FileChannel file, Duration timeout) throws IOException {
        this.file = file;
        String boundary = "weilan-" + UUID.randomUUID();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        before = (part + "\"order_no\"\r\n\r\n" + orderNo + "\r\n"
                        + part + "\"file\"; filename=\"" + fileName.replaceAll("[\\p{Cntrl}\"\\\\]", "_") + "\"\r\n"
                        + "Content-Type: application/octet-stream\r\n\r\n")
                .getBytes(UTF_8);
        after = ("\r\n--" + boundary + "--\r\n").getBytes(UTF_8);
        String query = address.getRawQuery();
        String joint = query == null ? "?" : query.isEmpty() ? "" : "&";
        URI target = URI.create(address + joint + "order_no=" + URLEncoder.encode(orderNo, UTF_8));
        connection = (HttpURLConnection) target.toURL().openConnection();
        connection.setRequestMethod("POST");
        connection.setDoOutput(true);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        connection.setRequestProperty("Content-Type", "multipart/form-data; boundary=" + boundary);
        connection.setRequestProperty("Connection", "close");
        connection.setFixedLengthStreamingMode(before.length + file.size() + after.length);
    }

    /** Only opens the connection. */
    void connect() throws IOException {
        connection.connect();
    }

    /** Returns the status. */
    int send() throws IOException {
        InputStream in = Channels.newInputStream(file);
        byte[] piece = new byte[PIECE_BYTES];
        try (OutputStream out = connection.getOutputStream()) {
            out.write(before);
            for (int length = in.read(piece); length > 0; length = in.read(piece)) {
                progressNanos = System.nanoTime();
                out.write(piece, 0, length);
            }
            out.write(after);
        }
        return connection.getResponseCode();
    }

    /** Any thread: the time since it last made progress. A socket has no timeout of its own for writing. */
    long idleNanos() {
        return System.nanoTime() - progressNanos;
    }

    /** Any thread; it makes a blocked call fail. */
    void abort() {
        connection.disconnect();
    }
}
