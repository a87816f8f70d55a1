package io.weilan.link.onboard;

import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a properties file an entry at a time, so that a refusal can name its line. */
final class SettingsFile {
    private static final String VERSION_KEY = "format-version";
    private static final String VERSION = "1";
    private static final Pattern ENTRY = Pattern.compile("([^=:＝：]+)[=:＝：](.*)", Pattern.DOTALL);

    private SettingsFile() {}

    static Map<Setting<?>, Object> parse(String text, Path folder) {
        Map<Setting<?>, Object> values = new HashMap<>();
        List<String> lines = text.lines().toList();
        int next = 0;
        while (next < lines.size()) {
            int lineNumber = next + 1;
            StringBuilder entry = new StringBuilder(lines.get(next++));
            String plain = Texts.plain(entry.toString());
            if (plain.isEmpty() || plain.startsWith("#") || plain.startsWith("!")) {
                continue;
            }
            while (next < lines.size() && continues(lines.get(next - 1))) {
                entry.append('\n').append(lines.get(next++));
            }
            try {
                put(entry.toString(), folder, values);
            } catch (BadInputException e) {
                throw e.at("line " + lineNumber);
            }
        }
        return values;
    }

    private static void put(String entry, Path folder, Map<Setting<?>, Object> values) {
        Matcher parts = ENTRY.matcher(entry);
        if (!parts.matches()) {
            throw new BadInputException("it is not of the form key = value"); // not quoted: it may be a password
        }
        String key = Texts.plain(parts.group(1));
        if (key.chars().anyMatch(Character::isWhitespace)) {
            throw new BadInputException("its key holds a space; is the = missing?");
        }
        String text = unquote(unescape(parts.group(2)).strip());
        if (Texts.key(key).equals(Texts.key(VERSION_KEY))) {
            if (!Texts.plain(text).equals(VERSION)) {
                throw new BadInputException(
                        VERSION_KEY + " is " + Texts.quote(text) + ", and this release reads only " + VERSION);
            }
            return;
        }
        Setting<?> setting = find(key);
        Object value = setting.parse(text, folder);
        Object earlier = values.put(setting, value);
        if (earlier != null && !earlier.equals(value)) {
            throw new BadInputException(setting.key() + " was already given another value");
        }
    }

    /** Case does not matter, nor does an underscore for a hyphen. */
    private static Setting<?> find(String key) {
        String letters = Texts.key(key);
        Setting<?> nearest = Settings.all().stream()
                .min(Comparator.comparingInt(setting -> difference(Texts.key(setting.key()), letters)))
                .orElseThrow();
        if (!nearest.key().equalsIgnoreCase(key.replace('_', '-'))) {
            throw new BadInputException("there is no setting " + Texts.quote(key) + "; the nearest is " + nearest);
        }
        return nearest;
    }

    /** A rough distance between two words: the characters left after removing their common start and common end. */
    private static int difference(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        return one.length() + other.length() - 2 * (start + end);
    }

    private static boolean continues(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == '\\') {
            end--;
        }
        return (line.length() - end) % 2 == 1;
    }

    private static String unquote(String value) {
        boolean quoted = value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"");
        return quoted ? value.substring(1, value.length() - 1) : value;
    }

    private static String unescape(String value) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader("value=" + value));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("it holds a bad escape; write a backslash twice", e);
        }
        return properties.getProperty("value", "");
    }
}
