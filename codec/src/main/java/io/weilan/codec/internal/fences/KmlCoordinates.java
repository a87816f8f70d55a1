package io.weilan.codec.internal.fences;

import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.xml.XmlCursor;
import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Parses the tuples of a {@code coordinates} element as its text arrives: longitude,latitude[,altitude]. */
public final class KmlCoordinates {
    private static final int MAX_TUPLE_CHARS = 200;

    private final List<Position> positions = new ArrayList<>();
    private final StringBuilder tuple = new StringBuilder();
    private boolean afterSpace;

    private KmlCoordinates() {}

    public static List<Position> read(XmlCursor xml) throws XMLStreamException {
        KmlCoordinates coordinates = new KmlCoordinates();
        xml.stream(coordinates::take);
        coordinates.endTuple();
        return coordinates.positions;
    }

    private void take(String piece) {
        for (int i = 0; i < piece.length(); i++) {
            char c = Texts.narrow(piece.charAt(i));
            if (c <= ' ') {
                afterSpace = true;
                continue;
            }
            // KML forbids a space beside a comma, but people type one. It does not end the tuple.
            if (afterSpace && c != ',' && !tuple.isEmpty() && tuple.charAt(tuple.length() - 1) != ',') {
                endTuple();
            }
            afterSpace = false;
            if (tuple.append(c).length() > MAX_TUPLE_CHARS) {
                throw notATuple();
            }
        }
    }

    private void endTuple() {
        if (tuple.isEmpty()) {
            return;
        }
        String[] numbers = tuple.toString().split(",", -1);
        if (numbers.length < 2 || numbers.length > 3) {
            throw notATuple();
        }
        positions.add(Position.ofDegrees(Numbers.parse(numbers[1]), Numbers.parse(numbers[0])));
        Rings.requireSize(positions.size());
        tuple.setLength(0);
    }

    private BadInputException notATuple() {
        return new BadInputException(Texts.quote(tuple.toString()) + " is not longitude,latitude[,altitude]");
    }
}
