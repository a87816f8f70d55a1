package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Volume;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FenceSetTest {
    /** A five-pointed star in one stroke, which goes round its middle twice. */
    private static final Polygon STAR = Polygon.of(IntStream.range(0, 5)
            .mapToObj(i -> FIELD.moved(144 * i, 1000).position())
            .toList());

    private static FenceSet compile(Fence... fences) {
        return FenceSet.compile(List.of(fences));
    }

    @Test
    void aRestrictionThatCrossesItselfKeepsAllItEnclosesAndWarns() {
        FenceSet set = compile(Fence.noFly("star", STAR));
        assertThat(set.warnings())
                .singleElement()
                .asString()
                .contains("fence star", "self-intersection", "latitude 30.");
        assertThat(new FenceChecker(set).isForbidden(FIELD.state(0, 0))).isTrue();
        assertThat(new FenceChecker(set).isForbidden(FIELD.state(0, 800))).isTrue();
        assertThat(new FenceChecker(set).isForbidden(FIELD.state(0, -800))).isFalse();
    }

    @Test
    void anAllowedAreaThatCrossesItselfKeepsOnlyWhatIsBeyondDoubt() {
        FenceChecker checker = new FenceChecker(compile(Fence.of("star", FenceKind.INCLUSION, Volume.of(STAR))));
        assertThat(checker.isForbidden(FIELD.state(0, 0))).isTrue();
        assertThat(checker.isForbidden(FIELD.state(0, 800))).isFalse();
    }

    @Test
    void aSpikeWithoutAreaStillRestricts() {
        Polygon spiked = FIELD.polygon(0, 0, 100, 0, 100, 50, 300, 50, 100, 50, 100, 100, 0, 100);
        assertThat(new FenceChecker(compile(Fence.noFly("Z", spiked)))
                        .check(FIELD.state(200, 0).velocity(10, 0, 0))
                        .seconds())
                .isBetween(4.9, 5.1);
    }

    @Test
    void aHoleThatSticksOutOfItsShellAddsNothing() {
        Polygon polygon = new Polygon(
                FIELD.box(0, 0, 100, 100).shell(),
                List.of(FIELD.box(50, 20, 150, 80).shell()),
                Polygon.Edges.GEODESIC);
        FenceChecker checker = new FenceChecker(compile(Fence.of("Z", FenceKind.INCLUSION, Volume.of(polygon))));
        assertThat(checker.isForbidden(FIELD.state(25, 50))).isFalse();
        assertThat(checker.isForbidden(FIELD.state(75, 50))).isTrue();
        assertThat(checker.isForbidden(FIELD.state(125, 50))).isTrue();
    }

    @Test
    void whatReachesBeyondEightyDegreesOrEnclosesNothingIsRefusedByName() {
        assertThatThrownBy(() -> compile(Fence.noFly("polar", Sector.circle(Position.ofDegrees(79.9, 0), 50_000))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("fence polar", "80 degrees");
        assertThatThrownBy(() -> compile(Fence.noFly("cap", Sector.circle(Position.ofDegrees(79, 0), 3_000_000))))
                .hasMessageContainingAll("fence cap", "pole");
        Polygon line = Polygon.of(List.of(new Position(0, 0), new Position(0, 100), new Position(0, 200)));
        assertThatThrownBy(() -> compile(Fence.noFly("line", line))).hasMessageContainingAll("fence line", "no area");
    }

    @Test
    void tooManyFencesOrGroupsAreRefusedWithTheLimit() {
        Fence one = Fence.noFly("Z", FIELD.box(0, 0, 9, 9));
        assertThatThrownBy(() -> FenceSet.compile(Collections.nCopies(1_000_001, one)))
                .hasMessage("there are 1000001 fences; the limit is 1000000");
        List<Fence> groups = IntStream.range(0, 1001)
                .mapToObj(i -> Fence.of("G" + i, FenceKind.INCLUSION, Volume.of(FIELD.box(9 * i, 0, 9 * i + 9, 9))))
                .toList();
        assertThatThrownBy(() -> FenceSet.compile(groups)).hasMessageContaining("1001 keep-in groups");
    }

    @Test
    void aZoneTheSizeOfAContinentHoldsWhatIsInIt() {
        Sector continent = Sector.circle(Position.ofDegrees(30, 170), 4_000_000);
        FenceChecker checker = new FenceChecker(compile(Fence.noFly("Z", continent)));
        Spot centre = Spot.of(continent.origin());
        for (int bearing = 0; bearing < 360; bearing += 7) {
            assertThat(checker.isForbidden(centre.moved(bearing, 3_999_999.95).state(0, 0)))
                    .isTrue();
            assertThat(checker.isForbidden(centre.moved(bearing, 4_000_000.05).state(0, 0)))
                    .isFalse();
        }
    }

    @Test
    void theVersionAndDigestOfTheSetInForceCanBeRead() {
        FenceData data = new FenceData(List.of(Fence.noFly("Z", STAR)), List.of("read with doubt"), 17, 99, true);
        FenceSet set = FenceSet.compile(data).withKeepIn(true);
        assertThat(set.version()).isEqualTo(17);
        assertThat(set.digest()).isEqualTo(data.digest()).isNotEqualTo(FenceSet.EMPTY.digest());
        assertThat(set.warnings()).hasSize(2).startsWith("read with doubt");
    }
}
