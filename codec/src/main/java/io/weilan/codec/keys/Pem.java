package io.weilan.codec.keys;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.weilan.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One block of a PEM file (RFC 7468). No message quotes its body, which may be a secret. */
final class Pem {
    private static final int MAX_FILE_BYTES = 64 * 1024;
    private static final Pattern BEGIN = Pattern.compile("-----BEGIN ([A-Z0-9 ]{1,40})-----");

    private final String label;
    private final String body;

    private Pem(String label, String body) {
        this.label = label;
        this.body = body;
    }

    static <K> K read(Path file, Function<String, K> parser) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder, not a key file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw new BadInputException("is larger than " + MAX_FILE_BYTES + " bytes, so it is no key file");
            }
            // PEM is ASCII, so removing the NULs is enough to read a file that was saved as UTF-16.
            return parser.apply(new String(bytes, ISO_8859_1).replace("\0", ""));
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    /** The one block that is not curve parameters, which {@code openssl ecparam} puts before a key. */
    static Pem onlyKey(String text) {
        List<Pem> blocks = new ArrayList<>();
        Matcher begin = BEGIN.matcher(text);
        while (begin.find()) {
            String label = begin.group(1);
            int end = text.indexOf("-----END " + label + "-----", begin.end());
            if (end < 0) {
                throw new BadInputException("the " + label + " block is cut short: it has no END line");
            }
            if (!label.endsWith("PARAMETERS")) {
                blocks.add(new Pem(label, text.substring(begin.end(), end)));
            }
        }
        if (blocks.isEmpty()) {
            throw new BadInputException("holds no PEM key (no line \"-----BEGIN ... KEY-----\")");
        }
        if (blocks.size() > 1) {
            throw new BadInputException("holds " + blocks.size() + " PEM blocks; give each key a file of its own");
        }
        return blocks.get(0);
    }

    static String write(String label, byte[] der) {
        String body = Base64.getMimeEncoder(64, "\n".getBytes(US_ASCII)).encodeToString(der);
        return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
    }

    String label() {
        return label;
    }

    boolean isEncrypted() {
        return label.startsWith("ENCRYPTED") || body.contains("Proc-Type:");
    }

    byte[] der() {
        return Base64.getDecoder().decode(body.replaceAll("\\s", ""));
    }
}
