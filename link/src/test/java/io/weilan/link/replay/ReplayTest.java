package io.weilan.link.replay;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.fence.FenceSet;
import io.weilan.fence.MonitorSettings;
import io.weilan.link.map.MapPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The entry point for programs. The tests of the replay command cover the kinds of log and the routes. */
class ReplayTest {
    @Test
    void findsTheBreachInALocalTimeAndDrawsIt(@TempDir Path folder) throws IOException {
        Fence mast = Fence.noFly("Z1", Sector.circle(Position.ofDegrees(40, 116), 100))
                .withName("Mast");
        Path flight = Files.writeString(folder.resolve("flight.csv"), """
                time,lat,lon,height,vn,ve
                2027-03-01 10:00:00,40.002,116,50,0,0
                2027-03-01 10:01:00,40,116,50,0,0
                """);
        MapPage page = new MapPage("Flight");

        Replay.Result result = new Replay(FenceSet.compile(FenceData.of(List.of(mast))), MonitorSettings.DEFAULT)
                .timeZone(ZoneOffset.ofHours(8))
                .drawOn(page)
                .play(flight);
        page.write(folder.resolve("flight.html"));

        long utcMillis = Instant.parse("2027-03-01T02:01:00Z").toEpochMilli();
        assertThat(result.usablePositions()).isEqualTo(2);
        assertThat(result.durationMillis()).isEqualTo(60_000);
        assertThat(result.events())
                .contains(new Replay.Event(60_000, utcMillis, MapPage.Level.ALARM, "BREACH", "inside Mast (Z1)", "Z1"));
        assertThat(folder.resolve("flight.html")).content().contains("Breach: inside Mast (Z1)");
    }
}
