package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.wire.Identity;
import io.weilan.link.mqtt.Qos;
import io.weilan.link.mqtt.Topic;
import java.time.Duration;
import java.time.ZoneId;

/** The checked settings of an MH/T 2011 session. The client's first subscription is the aircraft's own topic. */
public record Mht2011Settings(
        Identity identity,
        Topic upTopic,
        Qos qos,
        int launchMessageId,
        Duration requestTimeout,
        Heartbeats heartbeats,
        Reports reports,
        Fences fences,
        Commands commands) {

    public record Heartbeats(Duration period, int missesUntilLost, String information) {}

    public record Reports(int window, boolean deliveredOnPuback) {}

    /** {@code timeZone} is that of the times in a fence. */
    public record Fences(
            boolean enabled,
            Duration period,
            int distanceMetres,
            int leastRadiusMetres,
            Duration timeout,
            ZoneId timeZone) {}

    public record Commands(Duration maxAge, Duration outcomeTimeout, boolean allowStopMotors, boolean allowTakeOff) {}
}
