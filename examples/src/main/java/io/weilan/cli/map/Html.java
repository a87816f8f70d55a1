package io.weilan.cli.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins the template, the style sheet, the scripts and the data into one file. Users' text appears only in the data,
 * and the page's content security policy lets nothing load and no other script run.
 */
final class Html {
    /** Each may use those before it. */
    private static final List<String> SCRIPTS = List.of(
            "format.js",
            "data.js",
            "symbols.js",
            "view.js",
            "layers.js",
            "aircraft.js",
            "legend.js",
            "gestures.js",
            "timeline.js",
            "panel.js",
            "page.js");

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Html() {}

    static String around(JsonNode data) throws IOException {
        StringBuilder script = new StringBuilder("'use strict';\n");
        for (String name : SCRIPTS) {
            script.append(resource(name)).append('\n');
        }
        String style = resource("page.css");
        Map<String, String> slots = Map.of(
                "policy",
                "default-src 'none'; style-src " + hash(style) + "; script-src " + hash(script.toString()),
                "style",
                style,
                "script",
                script.toString(),
                // Without a "<", no text can end the element that holds it.
                "data",
                data.toString().replace("<", "\\u003c"));
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    /** A browser hashes what it parsed, which has only line feeds, whatever the checkout has. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    /** The source expression by which a content security policy allows one inline element. */
    static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
