package io.weilan.codec.zones.kml;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.KmlCoordinates;
import io.weilan.codec.internal.fences.Rings;
import io.weilan.codec.internal.fences.ZoneBuilder;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.xml.XmlCursor;
import io.weilan.core.BadInputException;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Shape;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Reads the placemarks of KML. Their properties are the name and the {@code ExtendedData}. Links are not followed. */
final class KmlReader {

    private static final int MAX_PROPERTIES = 1000;

    private final ZoneId timeZone;
    private final FenceList fences;
    private int number;

    /** A geometry. It becomes a shape only at the placemark's end, because properties such as the radius may follow. */
    private interface Part extends Function<ZoneBuilder, Optional<Shape>> {}

    KmlReader(FenceList fences, ZoneId timeZone) {
        this.fences = fences;
        this.timeZone = timeZone;
    }

    void read(byte[] document) {
        XmlCursor.read(document, xml -> {
            if (!xml.nextChild()
                    || !Set.of("kml", "document", "folder", "placemark").contains(xml.name())) {
                throw new BadInputException("it is XML, but not KML");
            }
            do {
                element(xml, new HashMap<>());
            } while (xml.nextChild());
        });
    }

    /** {@code span} holds the begin and the end that the element inherits from the folders around it. */
    private void element(XmlCursor xml, Map<String, String> span) throws XMLStreamException {
        switch (xml.name()) {
            case "placemark" -> placemark(xml, new LinkedHashMap<>(span));
            case "timespan" -> timeSpan(xml, span);
            case "networklink", "groundoverlay" -> {
                fences.warnings()
                        .add(
                                "line " + xml.line(),
                                "links are not followed and pictures not read; their zones are missing");
                xml.skip();
            }
            default -> {
                Map<String, String> inner = new HashMap<>(span);
                while (xml.nextChild()) {
                    element(xml, inner);
                }
            }
        }
    }

    private void placemark(XmlCursor xml, Map<String, String> properties) throws XMLStreamException {
        int line = xml.line();
        List<Part> parts = new ArrayList<>();
        try {
            content(xml, properties, parts);
        } catch (BadInputException e) {
            String name = properties.getOrDefault("name", "zone-" + (number + 1));
            throw e.at("zone " + Texts.printable(name) + " at line " + xml.line());
        }
        ZoneBuilder zone = new ZoneBuilder(properties, ++number, fences);
        try {
            parts.forEach(part -> part.apply(zone).ifPresent(zone::add));
            zone.finish(null, timeZone);
        } catch (BadInputException e) {
            throw e.at(zone.place(line));
        }
    }

    private void content(XmlCursor xml, Map<String, String> properties, List<Part> parts) throws XMLStreamException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "name" -> properties.put("name", xml.text());
                case "data", "simpledata" -> property(xml, properties);
                case "timespan" -> timeSpan(xml, properties);
                case "extendeddata", "schemadata", "multigeometry" -> content(xml, properties, parts);
                case "polygon", "linearring", "linestring", "point" -> parts.add(part(xml));
                default -> xml.skip();
            }
            FenceList.requireRoom(parts.size());
        }
    }

    private static void property(XmlCursor xml, Map<String, String> properties) throws XMLStreamException {
        String key = Texts.key(xml.attribute("name"));
        if (properties.size() > MAX_PROPERTIES) {
            throw new BadInputException("there are more properties than the limit of " + MAX_PROPERTIES);
        }
        if (xml.name().equals("simpledata")) {
            properties.put(key, xml.text());
            return;
        }
        while (xml.nextChild()) {
            if (xml.name().equals("value")) {
                properties.put(key, xml.text());
            } else {
                xml.skip();
            }
        }
    }

    /** Only in KML does a year alone stand for all of its months. Elsewhere, 1800 could as well be a time of day. */
    private static void timeSpan(XmlCursor xml, Map<String, String> properties) throws XMLStreamException {
        properties.remove("begin");
        properties.remove("end");
        while (xml.nextChild()) {
            String which = xml.name();
            String time = xml.text();
            boolean end = which.equals("end");
            if (time.matches("\\d{4}")) {
                time += end ? "-12" : "-01";
            }

            if (end || which.equals("begin")) {
                properties.put(which, time);
            }
        }
    }

    private Part part(XmlCursor xml) throws XMLStreamException {
        String type = xml.name();
        if (type.equals("point") || type.equals("linestring")) {
            List<Position> points = new ArrayList<>();
            lines(xml, false, (inner, line) -> {
                points.addAll(line);
                Rings.requireSize(points.size());
            });
            fences.reserveVertices(3L * points.size());
            return zone -> type.equals("point") && points.size() == 1
                    ? zone.aroundPoint(points.get(0))
                    : zone.alongLine(points, Polygon.Edges.GEODESIC);
        }
        List<Ring> shells = new ArrayList<>();
        List<Ring> holes = new ArrayList<>();
        lines(xml, false, (inner, line) -> {
            fences.reserveVertices(line.size());
            (inner ? holes : shells).add(Ring.of(line));
            FenceList.requireRoom(shells.size() + holes.size());
        });
        if (shells.size() != 1) {
            throw new BadInputException("a polygon has " + shells.size() + " outer boundaries; it needs one");
        }
        List<Ring> rings = Stream.concat(shells.stream(), holes.stream()).toList();
        return zone -> Optional.of(Rings.polygon(rings, Polygon.Edges.GEODESIC, zone::warn));
    }

    private interface Lines {
        void take(boolean inner, List<Position> line);
    }

    private void lines(XmlCursor xml, boolean inner, Lines lines) throws XMLStreamException {
        while (xml.nextChild()) {
            if (xml.name().equals("coordinates")) {
                lines.take(inner, KmlCoordinates.read(xml));
            } else if (!xml.name().equals("altitudemode")) {
                lines(xml, inner || xml.name().equals("innerboundaryis"), lines);
            } else if (!xml.text().toLowerCase(Locale.ROOT).startsWith("clamp")) {
                fences.warnings()
                        .add("the altitudes of coordinates are not read; heights are the properties floor and ceiling");
            }
        }
    }
}
