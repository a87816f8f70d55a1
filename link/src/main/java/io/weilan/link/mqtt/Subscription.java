package io.weilan.link.mqtt;

import io.weilan.core.BadInputException;

/** A topic filter (MQTT 3.1.1 §4.7) and the quality of service asked for. */
final class Subscription {
    final String filter;
    final byte[] utf8;
    final Qos qos;

    Subscription(String filter, Qos qos) {
        this.filter = filter;
        this.utf8 = Topic.encode(filter);
        this.qos = qos;
        String[] levels = filter.split("/", -1);
        for (int i = 0; i < levels.length; i++) {
            String level = levels[i];
            boolean wildcard = level.equals("+") || (level.equals("#") && i == levels.length - 1);
            if (!wildcard && (level.contains("+") || level.contains("#"))) {
                throw new BadInputException(
                        "topic filter '" + filter + "': + must be a whole level, and # the whole last level");
            }
        }
    }

    boolean matches(byte[] topic, int length) {
        if (length > 0 && topic[0] == '$' && utf8[0] != '$') {
            return false;
        }
        int at = 0;
        for (int i = 0; i < utf8.length; i++) {
            byte wanted = utf8[i];
            if (wanted == '#') {
                return true;
            } else if (wanted == '+') {
                while (at < length && topic[at] != '/') {
                    at++;
                }
            } else if (at == length) {
                // "a/#" also matches its parent, "a".
                return wanted == '/' && i + 2 == utf8.length && utf8[i + 1] == '#';
            } else if (topic[at++] != wanted) {
                return false;
            }
        }
        return at == length;
    }
}
