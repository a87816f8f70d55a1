package io.weilan.link.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.codec.internal.json.JsonObject;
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
final class PageTemplate {
    /** In the order of loading: a script may use those before it. */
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

    private PageTemplate() {}

    static String fill(JsonObject data) throws IOException {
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
                // With "<" escaped, no text in the data can close the script element.
                "data",
                new String(data.toBytes(), UTF_8).strip().replace("<", "\\u003c"));
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    /** Line ends become line feeds, because the browser makes them so before it checks the hash. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PageTemplate.class.getResourceAsStream(name), name)) {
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
