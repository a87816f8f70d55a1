package io.weilan.codec.internal.fences;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.units.Heights;
import io.weilan.codec.internal.units.LengthUnit;
import io.weilan.codec.internal.units.Times;
import io.weilan.core.BadInputException;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds the fence of one map feature or placemark, from its named properties and its shapes. */
public final class ZoneBuilder {
    /** Names that may mean a floor or a ceiling, in any unit. They draw a warning and are not read. */
    private static final Pattern UNREAD_HEIGHT =
            Pattern.compile("(min|max)?(height|alt|altitude)(m|ft|limit)?|(lower|upper)(limit)?|top|bottom|高度|限高");

    private final Map<String, String> properties;
    private final FenceList fences;
    private final Heights heights;
    private final String id;
    private final FenceKind kind;
    private final List<Volume> volumes = new ArrayList<>();
    private double lonDegrees;

    /** The properties are keyed by {@link Texts#key}. A zone with no id is called by its name, or by {@code number}. */
    public ZoneBuilder(Map<String, String> properties, int number, FenceList fences) {
        this.properties = properties;
        this.fences = fences;

        String given = property("identifier", "id", "fenceid");
        String name = property("name");
        id = !given.isEmpty() ? given : name.isEmpty() ? "zone-" + number : fences.uniqueId(name);
        kind = ZoneKinds.parse(property("kind", "restriction"), this::warn);
        heights = new Heights(ZoneKinds.restricts(kind), this::warn);
    }

    public String place(long line) {
        return "zone " + Texts.printable(id) + " at line " + line;
    }

    public void warn(String cause) {
        fences.warnings().add(id, cause);
    }

    public Heights heights() {
        return heights;
    }

    /** The first of these properties that is not empty. */
    private String property(String... keys) {
        for (String key : keys) {
            String value = properties.getOrDefault(key, "").strip();
            if (!value.isEmpty()) {
                return value;
            }
        }
        return "";
    }

    /** Adds a volume between the heights that the properties give. */
    public void add(Shape shape) {
        String unit = property("heightunit");
        add(new Volume(
                shape,
                heights.floor(property("floor"), unit, reference("floorreference")),
                heights.ceiling(property("ceiling"), unit, reference("ceilingreference"))));
    }

    public void add(Volume volume) {
        volumes.add(volume);
        FenceList.requireRoom(volumes.size());
        if (volume.shape() instanceof Polygon polygon) {
            lonDegrees = polygon.shell().vertex(0).lonDegrees();
        } else if (volume.shape() instanceof Sector sector) {
            lonDegrees = sector.origin().lonDegrees();
        } else if (volume.shape() instanceof BufferedLine line) {
            lonDegrees = line.points().get(0).lonDegrees();
        }
    }

    /** A circle, if the zone has a radius. */
    public Optional<Shape> aroundPoint(Position centre) {
        String radius = property("radius");
        if (radius.isEmpty()) {
            warn("a point with no radius is no area, and is left out");
            return Optional.empty();
        }
        return Optional.of(Sector.circle(centre, LengthUnit.METRE.parseMetres(radius)));
    }

    /** A strip, if the zone has a radius; otherwise what the line encloses, if it is closed. */
    public Optional<Shape> alongLine(List<Position> points, Polygon.Edges edges) {
        String radius = property("radius");
        if (!radius.isEmpty()) {
            return Optional.of(new BufferedLine(
                    points, Collections.nCopies(Math.max(0, points.size() - 1), LengthUnit.METRE.parseMetres(radius))));
        }
        Optional<Shape> area = Rings.enclosedBy(points, edges, this::warn);
        if (area.isEmpty()) {
            warn("an open line with no radius is no area, and is left out");
        }
        return area;
    }

    /** Adds the fence to the list. Its times are the {@code periods}, or if those are null, its properties. */
    public void finish(@Nullable Json periods, ZoneId timeZone) {
        List<TimeWindow> windows = windows(periods, timeZone);
        if (volumes.isEmpty() || windows.isEmpty()) {
            if (kind == FenceKind.INCLUSION) {
                throw new BadInputException("an inclusion fence has no area or no hours that can be read");
            }
            warn("the zone has no " + (volumes.isEmpty() ? "area" : "hours") + ", so it gives no fence");
            return;
        }
        if (property("floor", "ceiling").isEmpty()) {
            properties.forEach((key, value) -> {
                if (UNREAD_HEIGHT.matcher(key).matches() && !value.isBlank()) {
                    warn("the property " + Texts.quote(key) + " is not read; heights are called floor and ceiling");
                }
            });
        }
        String group = kind == FenceKind.INCLUSION ? property("group") : "";
        Fence fence = new Fence(id, property("name"), kind, group, volumes, FenceList.simplify(windows));
        fences.add(kind == FenceKind.INCLUSION && group.isEmpty() ? FenceList.inOwnGroup(fence) : fence);
    }

    private List<TimeWindow> windows(@Nullable Json periods, ZoneId timeZone) {
        Schedules schedules = new Schedules(timeZone, ZoneKinds.restricts(kind), lonDegrees, this::warn);
        if (periods != null) {
            return schedules.read(periods);
        }
        String asText = property("applicability");
        if (!asText.isEmpty()) {
            return schedules.read(Json.parse(asText));
        }
        return List.of(Times.parseSpan(property("begin"), property("end"), timeZone));
    }

    private String reference(String key) {
        String reference = property(key, "heightreference");
        return reference.isEmpty() ? "take-off" : reference;
    }
}
