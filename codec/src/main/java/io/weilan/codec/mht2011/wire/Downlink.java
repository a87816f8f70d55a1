package io.weilan.codec.mht2011.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.mht2011.AreaControl;
import io.weilan.codec.mht2011.AreaControl.Order;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.ControlCommand.Target;
import io.weilan.codec.mht2011.Notice;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.ZoneAlarm;
import io.weilan.codec.zones.mht2011.FenceJsonReader;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Wgs84;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A message from the cloud, read in full. A method that reads the body refuses a bad one with a {@link
 * BadInputException}. Immutable; it allocates.
 *
 * @param messageNumber 0 if there is none
 * @param utcMillis the head's timestamp, or {@link AircraftState#NO_TIME}
 * @param reply the code and text, for a message that is a reply
 */
public record Downlink(int messageId, long messageNumber, long utcMillis, Reply reply, Json body) {
    /** The beginning of the id of an area in which aircraft must land at once. */
    public static final String LAND_NOW_PREFIX = "area-land-now-";

    private static final int SHAPED_AREA = 1;
    private static final int ROUND_AREA = 2;
    private static final int ONE_AIRCRAFT = 3;
    private static final int ID_DIGITS = 12;

    /** Refuses what is not JSON with a head. */
    public static Downlink read(byte[] bytes) {
        Json message = Json.parse(bytes);
        Json head = message.get("head", "header");
        long id = head.get("msg_id").whole();
        if (id <= 0 || id > Integer.MAX_VALUE - MessageIds.REPLY_OFFSET) {
            throw head.get("msg_id").refuse("is " + id + ", which is no message");
        }
        Json inner = message.get("data", "payload");
        Json body = inner.isObject() ? inner : message;
        Json code = message.get("code").or(body.get("code"));
        Json text = message.get("message").or(body.get("message"));
        Reply reply = new Reply(
                code.isPresent() ? replyCode(wholeOr(code, Reply.UNREADABLE_CODE)) : Reply.NO_CODE,
                text.isString() ? text.text() : "");
        long utcMillis = Math.max(AircraftState.NO_TIME, wholeOr(head.get("timestamp"), AircraftState.NO_TIME));
        return new Downlink((int) id, wholeOr(head.get("msg_no"), 0), utcMillis, reply, body);
    }

    static int replyCode(long value) {
        return value > 0 && value <= Integer.MAX_VALUE ? (int) value : Reply.UNREADABLE_CODE;
    }

    /** The aircraft that it is for; empty if it names none. */
    public String regno() {
        return body.get("regno").or(region().get("uav_ident")).text().strip();
    }

    /** Whether it controls an area, and so concerns every aircraft. */
    public boolean concernsArea() {
        return messageId == MessageIds.AREA_CONTROL && areaType() != ONE_AIRCRAFT;
    }

    /** Whether it is a command to this aircraft, to be read with {@link #command}. */
    public boolean isCommand() {
        return messageId == MessageIds.CONTROL
                || (messageId == MessageIds.AREA_CONTROL && !concernsArea() && order().restricts());
    }

    /** Table 18, or table 19 when it names one aircraft. */
    public ControlCommand command() {
        long issuedUtcMillis =
                body.get("time").isBlank() ? utcMillis : body.get("time").whole();
        if (issuedUtcMillis <= AircraftState.NO_TIME) {
            throw body.get("time").refuse("is missing, so the command's age is not known");
        }
        if (messageId == MessageIds.AREA_CONTROL) {
            return order() == Order.LAND_NOW
                    ? new ControlCommand(ControlCommand.Type.LAND, issuedUtcMillis, Optional.empty(), Optional.empty())
                    : new ControlCommand(
                            ControlCommand.Type.LEAVE,
                            issuedUtcMillis,
                            Optional.of(timeToLeave(order())),
                            Optional.empty());
        }
        ControlCommand.Type type = numbered(body.get("atcType"), ControlCommand.Type.values());
        long limitSeconds = wholeOr(body.get("timout", "timeout"), -1);
        return new ControlCommand(
                type,
                issuedUtcMillis,
                type == ControlCommand.Type.LEAVE && limitSeconds >= 0
                        ? Optional.of(Duration.ofSeconds(Math.min(limitSeconds, Integer.MAX_VALUE)))
                        : Optional.empty(),
                type == ControlCommand.Type.GO_TO ? Optional.of(target(body.get("loc"))) : Optional.empty());
    }

    /** Table 15. */
    public ZoneAlarm zoneAlarm() {
        long level = wholeOr(body.get("level"), 0);
        ZoneAlarm.Level[] levels = ZoneAlarm.Level.values();
        return new ZoneAlarm(
                level >= 0 && level < levels.length ? levels[(int) level] : ZoneAlarm.Level.UNCERTAIN,
                body.get("content").text());
    }

    /** Table 16. */
    public Notice notice() {
        long type = wholeOr(body.get("infoType"), 0);
        Notice.Type[] types = Notice.Type.values();
        return new Notice(
                type >= 0 && type < types.length ? types[(int) type] : Notice.Type.OTHER,
                body.get("content").text());
    }

    /**
     * Table 19. The time to leave runs from when the order was sent or received, whichever is earlier; if neither
     * time is known, no time is left. The same order for the same area always has the same id.
     */
    public AreaControl areaControl(long nowUtcMillis, ZoneId zone) {
        Order order = order();
        if (!concernsArea()) {
            return new AreaControl(order, Optional.empty());
        }
        Fence area = area(zone).withWindows(List.of());
        String id = idPrefix(order) + FenceData.of(List.of(area)).digest().substring(0, ID_DIGITS);
        long from = utcMillis == AircraftState.NO_TIME || nowUtcMillis <= AircraftState.NO_TIME
                ? Math.max(utcMillis, nowUtcMillis)
                : Math.min(utcMillis, nowUtcMillis);
        List<TimeWindow> windows = timeToLeave(order).isZero() || from <= AircraftState.NO_TIME
                ? List.of()
                : List.of(new TimeWindow.Dated(from + timeToLeave(order).toMillis(), TimeWindow.FOR_EVER));
        return new AreaControl(
                order, Optional.of(new Fence(id, area.name(), area.kind(), "", area.volumes(), windows)));
    }

    /**
     * A hash that is equal for a message and its repeats. For a command it covers only the content and the time of
     * issue, so that a repeat with a new message number is still recognised.
     */
    public long fingerprint() {
        StringBuilder text = new StringBuilder();
        if (isCommand()) {
            text.append(command());
        } else {
            text.append(messageId).append(' ').append(messageNumber).append(' ').append(utcMillis);
            describe(body, text);
        }
        UUID hash = UUID.nameUUIDFromBytes(text.toString().getBytes(UTF_8));
        return hash.getMostSignificantBits() ^ hash.getLeastSignificantBits();
    }

    private Order order() {
        return numbered(body.get("cmd"), Order.values());
    }

    /** Table A.18 puts the area in a {@code region} of its own. */
    private Json region() {
        return body.get("region").or(body);
    }

    private long areaType() {
        return region().get("areaType", "type").whole();
    }

    private Fence area(ZoneId zone) {
        Json region = region();
        if (areaType() == ROUND_AREA) {
            double radiusMetres = region.get("areaRadius", "radius").number() / 100;
            return Fence.noFly(
                    "area", Sector.circle(position(region.get("position").or(region)), radiusMetres));
        }
        if (areaType() != SHAPED_AREA) {
            throw region.get("areaType", "type").refuse("is " + areaType() + "; it must be from 1 to 3");
        }
        if (!region.has("space")) {
            throw region.get("space").refuse("is missing");
        }
        return new FenceJsonReader(zone, false).readArea(region.get("space"), "area");
    }

    private static Duration timeToLeave(Order order) {
        return switch (order) {
            case LEAVE_IN_ONE_HOUR -> Duration.ofHours(1);
            case LEAVE_IN_THREE_HOURS -> Duration.ofHours(3);
            default -> Duration.ZERO;
        };
    }

    private static String idPrefix(Order order) {
        return switch (order) {
            case LAND_NOW -> LAND_NOW_PREFIX;
            case LEAVE_IN_ONE_HOUR -> "area-leave-1h-";
            case LEAVE_IN_THREE_HOURS -> "area-leave-3h-";
            default -> "area-reserved-";
        };
    }

    private static Target target(Json location) {
        return new Target(position(location), metres(location.get("alt")), metres(location.get("ht", "height")));
    }

    private static Position position(Json place) {
        long lat = place.get("lat").whole();
        long lon = place.get("lng", "lon").whole();
        if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) {
            throw place.refuse("lies at 0, 0; lng and lat must be degrees times 10000000");
        }
        return Position.ofDegrees(lat / Wgs84.E7, lon / Wgs84.E7);
    }

    private static double metres(Json centimetres) {
        return centimetres.isBlank() ? Double.NaN : centimetres.number() / 100;
    }

    private static <T> T numbered(Json number, T[] values) {
        long value = number.whole();
        if (value < 1 || value > values.length) {
            throw number.refuse("is " + value + "; it must be from 1 to " + values.length);
        }
        return values[(int) value - 1];
    }

    private static long wholeOr(Json value, long otherwise) {
        try {
            return value.isBlank() ? otherwise : value.whole();
        } catch (BadInputException unreadable) {
            return otherwise;
        }
    }

    private static void describe(Json value, StringBuilder text) {
        if (value.isObject() || value.isArray()) {
            text.append('[');
            for (Json part : value.isObject() ? value.members() : value.items()) {
                describe(part, text.append(value.isObject() ? part.name() : "").append(':'));
            }
            text.append(']');
        } else {
            text.append(value.text()).append(',');
        }
    }
}
