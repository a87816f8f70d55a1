package io.weilan.link.autopilot;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.Item;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The autopilot's mission: read, checked, and flown if it is legal. */
class MissionTest extends FlightBase {
    private static final String CLEAR = "Mission checked: no fence in its way";

    @ParameterizedTest
    @CsvSource({"ARDUCOPTER, 0", "ARDUCOPTER, 3", "PX4, 0"})
    void oneThatTurnsShortIsFlownToItsEnd(Airframe airframe, int losesEvery) throws IOException {
        start(airframe, Bench.ACTING, AHEAD);
        craft.mission.losesEvery = losesEvery;
        setMission(690, 0, 690, 100, 600, 100);
        cruiseFrom(550, 10);
        run(55);
        assertThat(bench.orders()).isEmpty();
        assertThat(craft.position().metresTo(craft.at(600, 100))).isLessThan(3);
        assertThat(bench.texts()).containsOnlyOnce(CLEAR);
    }

    @Test
    void itIsCheckedOnTheGroundAndAgainOnEachChangeAndOnArming() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.WATCHING, AHEAD);
        setMission(100, 0, 200, 0);
        run(5);
        setMission(100, 0, 800, 0); // of the same length, so that nothing announces it
        run(5);
        craft.armed = true;
        run(2);
        appear(Bench.zone("stadium", 50, 10));
        run(2);
        assertThat(bench.texts())
                .filteredOn(line -> line.startsWith("Mission"))
                .containsExactly(
                        CLEAR,
                        "Mission blocked, item 2: airport",
                        "Mission blocked, item 2: airport",
                        "Mission blocked, item 1: stadium");
    }

    @Test
    void aCopyThatIsOutOfDateIsNotBelieved() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        setMission(690, 0, 690, 100);
        cruiseFrom(550, 10);
        run(8);
        craft.mission.losesEvery = 1;
        setMission(900, 0, 690, 100);
        run(20);
        assertThat(furthestNorth).isBetween(670.0, 698.0);
    }

    /** The item follows a waypoint 10 m short of the zone. A spline may swing anywhere, and a jump leads back. */
    @ParameterizedTest
    @CsvSource({"82, 0, true", "177, -1, false", "177, 2, false", "20, 0, false"})
    void whatCannotBeForeseenIsTakenToLeadStraightOn(int command, int repeats, boolean held) throws IOException {
        start(Airframe.ARDUCOPTER, Bench.ACTING, AHEAD);
        setMission(560, 0, 690, 0);
        craft.mission.items.add(new Item(command, craft.at(600, 100), 20, 1, repeats));
        cruiseFrom(540, 10);
        bench.runUntil(30, () -> craft.body.north > 689);
        assertThat(bench.events.contains("HOLD CONFIRMED")).isEqualTo(held);
    }

    @Test
    void oneThatCannotBeCheckedIsSaidSo() throws IOException {
        start(Airframe.ARDUCOPTER, Bench.WATCHING, AHEAD);
        setMission(100, 0);
        craft.mission.items.add(new Item(92, Bench.HOME, 0, 1, 0));
        run(5);
        setMission(new double[2 * 2001]);
        run(5);
        assertThat(bench.texts())
                .anyMatch(line -> line.startsWith("Mission NOT checked: item 2: command 92"))
                .containsOnlyOnce("Mission NOT checked: over 2000 items");
    }
}
