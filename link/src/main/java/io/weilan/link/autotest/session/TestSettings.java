package io.weilan.link.autotest.session;

import io.weilan.codec.autotest.wire.CloudMessage;
import io.weilan.codec.autotest.wire.Message;
import io.weilan.core.BadInputException;
import io.weilan.link.mqtt.Topic;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * The checked settings of a session.
 *
 * @param prefix the channel that the laboratory gave, with or without its closing {@code /#}
 * @param trailingSlash whether the topics that are published end in one, as in the draft's example
 * @param flightFile is uploaded at the end of each flight
 */
public record TestSettings(
        String prefix,
        String deviceId,
        boolean trailingSlash,
        Duration requestTimeout,
        Duration commandMaxAge,
        Duration outcomeTimeout,
        Optional<Path> flightFile) {
    public TestSettings {
        prefix = prefix.replaceFirst("/+#?$", "");
        Topic.of(prefix);
        if (Topic.level("the device id", deviceId).length() > CloudMessage.MAX_ID_CHARS) {
            throw new BadInputException("the device id is longer than " + CloudMessage.MAX_ID_CHARS + " characters");
        }
    }

    Topic topic(Message message) {
        return Topic.of(prefix + "/" + message.path() + "/" + deviceId + (trailingSlash ? "/" : ""));
    }

    /** What the topics from the cloud begin with. */
    String fromCloud() {
        return prefix + "/CLD/UAV/";
    }
}
