package io.weilan.codec.zones.mht2011;

import io.weilan.codec.internal.fences.AirportTops;
import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.MhtValues;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.Warnings;
import io.weilan.codec.internal.units.Times;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the fence JSON of MH/T 2011: table A.4, the single fence of table 14 and the area of table 19.
 *
 * @param zone of times that name no offset
 */
public record FenceJsonReader(ZoneId zone, boolean liftAirportTops) {
    private static final String[] ID = {"fance_num", "fence_id", "fence_num", "fance_id", "fenceId"};
    private static final String[] DELETED = {"delflag", "del_flag"};

    private static final Pattern BARE_NUMBER = Pattern.compile("\\P{L}*\\d([eE][+-]?\\d+)?");

    /**
     * Takes a message that it {@link #recognises}, whole or only its body. It does not look at the reply's code.
     *
     * @throws BadInputException naming the fence, if any fence in it cannot be read
     */
    public FenceUpdate readUpdate(Json message) {
        Json body = bodyOf(message);

        FenceList changed = new FenceList();
        Warnings warnings = changed.warnings();
        Set<String> deleted = new LinkedHashSet<>();
        int number = 0;
        for (Json entry : entriesOf(body).items()) {
            number++;
            String id = entry.get(ID).text().strip();
            try {
                if (id.isEmpty()) {
                    throw entry.get(ID).refuse("is missing");
                }
                boolean isDeleted =
                        !entry.get(DELETED).isBlank() && entry.get(DELETED).flag();
                Optional<Fence> fence = isDeleted ? Optional.empty() : fence(entry, id, kindOf(entry), warnings);
                fence.ifPresentOrElse(changed::add, () -> deleted.add(id));
            } catch (BadInputException e) {
                throw e.at("fence " + number + (id.isEmpty() ? "" : ", id " + Texts.printable(id)));
            }
        }
        List<Fence> fences = AirportTops.review(changed.toData().fences(), liftAirportTops, warnings);
        for (Fence fence : fences) {
            if (deleted.remove(fence.id())) {
                warnings.add(fence.id(), "the fence is both given and deleted; it is kept");
            }
        }
        Json version = body.get("current_fence_version", "version");
        return new FenceUpdate(
                version.isBlank() ? FenceData.NO_VERSION : version.whole(),
                fences,
                List.copyOf(deleted),
                warnings.lines());
    }

    /** The {@code space} of table 19 as a no-fly fence: a whole entry, its spatial or its shape, quoted or not. */
    public Fence readArea(Json space, String id) {
        Json area = space.isString() ? Json.parse(space.text()) : space;
        Warnings unused = new Warnings();
        Fence fence = fence(area, id, FenceKind.NO_FLY, unused).orElseThrow();
        return AirportTops.review(List.of(fence), liftAirportTops, unused).get(0);
    }

    /** Whether the message holds fence data, even an empty list of fences. */
    public static boolean recognises(Json message) {
        return entriesOf(bodyOf(message)).isPresent();
    }

    private static Json bodyOf(Json message) {
        for (Json body : List.of(message.get("data"), message.get("payload"))) {
            if (entriesOf(body).isPresent()) {
                return body;
            }
        }
        return message;
    }

    private static Json entriesOf(Json body) {
        Json first = body.item(0);
        if (first.has("spatial") || (first.has(ID) && (first.has(DELETED) || first.has("fence_type")))) {
            return body;
        }
        Json fences = body.get("fences");
        return fences.isArray() || fences.isObject()
                ? fences
                : body.get("fences").get("fences");
    }

    private static FenceKind kindOf(Json entry) {
        Json property = entry.get("area_prop");
        return property.isBlank() ? FenceKind.NO_FLY : MhtValues.kind(property.whole());
    }

    private Optional<Fence> fence(Json entry, String id, FenceKind kind, Warnings warnings) {
        Json given = entry.get("spatial").or(entry);
        Json spatial = given.isString() ? Json.parse(given.text()) : given;
        Json shape = spatial.get("shape").or(spatial);
        List<Shape> shapes = JsonShapes.read(shape, entry.get("fence_type"), kind, id, warnings);
        if (shapes.isEmpty()) {
            return Optional.empty();
        }
        Json top = spatial.get("height", "ht").or(entry.get("height", "ht"));
        HeightLimit ceiling = ceiling(top, kind, id, warnings);
        List<Volume> volumes = shapes.stream()
                .map(each -> new Volume(each, HeightLimit.NO_FLOOR, ceiling))
                .toList();
        return Optional.of(new Fence(id, entry.get("name").text(), kind, "", volumes, windows(spatial, entry)));
    }

    /** A bare number is centimetres, or one of the codes of MH/T 2008. */
    private static HeightLimit ceiling(Json top, FenceKind kind, String id, Warnings warnings) {
        if (top.isBlank() || !BARE_NUMBER.matcher(Texts.plain(top.text())).matches()) {
            return top.parseText(text -> MhtValues.heights(kind, id, warnings).ceiling(text, "cm", "take-off"));
        }
        return MhtValues.ceiling((int) Math.min(top.whole(), MhtValues.NO_TOP), kind, id, warnings);
    }

    private List<TimeWindow> windows(Json spatial, Json entry) {
        List<TimeWindow> windows = new ArrayList<>();
        for (Json span : spatial.get("valid_time").or(entry.get("valid_time")).items()) {
            if (span.isObject()) {
                windows.add(span(span.get("begin", "begin_time"), span.get("end", "end_time")));
            } else if (!span.isBlank() && !Texts.key(span.text()).equals("none")) {
                throw span.refuse("must have a begin and an end");
            }
        }
        Json begin = spatial.get("begin_time").or(entry.get("begin_time"));
        Json end = spatial.get("end_time").or(entry.get("end_time"));
        if (!begin.isBlank() || !end.isBlank()) {
            windows.add(span(begin, end));
        }
        return FenceList.simplify(windows);
    }

    private TimeWindow span(Json begin, Json end) {
        return Times.parseSpan(begin.text(), end.text(), zone);
    }
}
