package io.weilan.standin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.codec.internal.json.Json;
import io.weilan.codec.zones.mht2011.FenceJsonReader;
import io.weilan.codec.zones.mht2011.FenceUpdate;
import io.weilan.core.AirportSurface;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import io.weilan.core.Wgs84;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FenceTableTest {
    private static final ZoneOffset BEIJING = ZoneOffset.ofHours(8);
    private static final Position CENTRE = Position.ofDegrees(30.5, 114);
    private static final List<Position> RING = IntStream.range(0, 12)
            .mapToObj(i -> Wgs84.destination(CENTRE, 30.0 * i, 1000))
            .toList();
    private static final Fence AIRPORT = Fence.noFly(
                    "1", new AirportSurface(RING, List.of(700.0, 800.0, 900.0, 1000.01)))
            .withName("机场");
    private static final Fence FIELD = Fence.of(
                    "2",
                    FenceKind.OPEN,
                    new Volume(Polygon.of(RING), HeightLimit.NO_FLOOR, HeightLimit.aboveTakeOff(120)))
            .withWindows(List.of(
                    new TimeWindow.Dated(TimeWindow.SINCE_ALWAYS, 1_800_000_000_123L),
                    new TimeWindow.Dated(1_900_000_000_000L, TimeWindow.FOR_EVER)));
    private static final Fence STADIUM = Fence.noFly("3", new Sector(CENTRE, 450.5, 290, 70.1));

    private final FenceTable table = new FenceTable(BEIJING);

    @Test
    void anAircraftReadsBackEachShapeAndEachDeletion() {
        table.replace(List.of(AIRPORT, FIELD, STADIUM), 1000);
        assertThat(update()).isEqualTo(new FenceUpdate(1000, List.of(AIRPORT, FIELD, STADIUM), List.of(), List.of()));

        table.replace(List.of(AIRPORT), 900);
        table.replace(List.of(STADIUM), 900);
        assertThat(update()).isEqualTo(new FenceUpdate(1002, List.of(STADIUM), List.of("2", "1"), List.of()));
    }

    @Test
    void aFenceThatDoesNotFitChangesNothing() {
        table.replace(List.of(STADIUM), 1000);
        FenceUpdate before = update();
        assertThatThrownBy(() ->
                        table.replace(List.of(AIRPORT.withWindows(List.of(TimeWindow.Daily.utc(0, 60)))), 2000))
                .hasMessageContainingAll("fence 1", "daily");
        assertThat(update()).isEqualTo(before);
    }

    private FenceUpdate update() {
        return new FenceJsonReader(BEIJING, false)
                .readUpdate(Json.parse(table.answer().data().toString()));
    }
}
