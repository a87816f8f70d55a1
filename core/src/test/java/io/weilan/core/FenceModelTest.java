package io.weilan.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class FenceModelTest {
    @Test
    void joinedFilesNeverShareAnIdOrAGroupThatIsNamedAfterOne() {
        Fence here = Fence.of("zone-1", FenceKind.INCLUSION, Volume.of(Sector.circle(Position.ofDegrees(30, 120), 9)));
        Fence there = here.withVolumes(List.of(Volume.of(Sector.circle(Position.ofDegrees(31, 120), 9))));
        FenceData first = FenceData.of(List.of(here));

        FenceData joined = FenceData.join(List.of(first, FenceData.of(List.of(there))));
        assertThat(joined.fences()).extracting(Fence::id).containsExactly("zone-1", "zone-1#2");
        assertThat(joined.fences()).extracting(Fence::group).containsExactly("zone-1", "zone-1#2");
        assertThat(joined.warnings()).singleElement().asString().contains("file 2", "zone-1 is now zone-1#2");
        assertThat(FenceData.join(List.of(first, first)).warnings())
                .as("one zone in two files")
                .isEmpty();
    }

    private static final Position A = Position.ofDegrees(30, 114);
    private static final Position B = Position.ofDegrees(30, 114.1);
    private static final Position C = Position.ofDegrees(30.1, 114);
    private static final Fence TRIANGLE = Fence.noFly("triangle", Polygon.of(List.of(A, B, C)));
    private static final Fence DISC = Fence.noFly("disc", Sector.circle(A, 500));

    private static void assertRefused(ThrowingCallable making, String... words) {
        assertThatThrownBy(making).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
    }

    @Test
    void whatCannotBeAFenceIsRefusedWithItsCause() {
        assertRefused(() -> Ring.of(List.of(A, B, A, B)), "3");
        assertRefused(() -> Ring.of(List.of(A, B, Position.ofDegrees(80.1, 0))), "80 degrees");
        assertRefused(() -> Position.ofDegrees(Double.NaN, 0), "NaN");
        assertRefused(() -> Sector.circle(A, 0), "radius");
        assertRefused(() -> Sector.circle(A, Double.POSITIVE_INFINITY), "radius");
        assertRefused(() -> new Sector(A, 9, 0, 361), "end bearing");
        assertRefused(() -> new BufferedLine(List.of(A, B), List.of()), "width");
        assertRefused(() -> new AirportSurface(List.of(A, B, C), List.of()), "12 corners");
        assertRefused(() -> new TimeWindow.Dated(2, 1), "ends", "before");
        assertRefused(
                () -> new Volume(Sector.circle(A, 9), HeightLimit.aboveGround(9), HeightLimit.aboveGround(8)), "floor");
        List<Position> corners = Collections.nCopies(4, List.of(A, B, C)).stream()
                .flatMap(List::stream)
                .toList();
        assertRefused(() -> new AirportSurface(corners, Collections.nCopies(4, 10.0)), "arc C2-B2", "half its chord");
    }

    @Test
    void aRingIsTheSameHoweverItIsClosed() {
        assertThat(Ring.of(List.of(A, B, B, C, A, A))).isEqualTo(Ring.of(List.of(A, B, C)));
    }

    @Test
    void aSectorSweepsClockwiseThroughNorthAndEqualBearingsMakeACircle() {
        assertThat(new Sector(A, 9, 350, 10).sweepDegrees()).isEqualTo(20);
        assertThat(new Sector(A, 9, 45, 45).isCircle()).isTrue();
    }

    @Test
    void theDigestIgnoresOrderAndSeesEveryChange() {
        String digest = FenceData.of(List.of(TRIANGLE, DISC)).digest();
        assertThat(FenceData.of(List.of(DISC, TRIANGLE)).digest()).isEqualTo(digest);
        for (Fence changed : List.of(
                Fence.noFly("disc", Sector.circle(A, 500.01)),
                Fence.noFly("other", Sector.circle(A, 500)),
                Fence.of("disc", FenceKind.OPEN, DISC.volumes().get(0)),
                DISC.withWindows(List.of(TimeWindow.Daily.utc(0, 60))))) {
            assertThat(FenceData.of(List.of(TRIANGLE, changed)).digest()).isNotEqualTo(digest);
        }
    }

    @Test
    void joinedDataExpiresWithItsFirstPartAndIsSignedOnlyIfAllFencesAre() {
        FenceData signed = new FenceData(List.of(DISC), List.of(), 7, 1000, true);
        FenceData joined = FenceData.join(List.of(signed, FenceData.of(List.of(TRIANGLE))));
        assertThat(joined).isEqualTo(new FenceData(List.of(DISC, TRIANGLE), List.of(), 7, 1000, false));
        assertThat(FenceData.join(List.of(signed, FenceData.EMPTY)).signed()).isTrue();
    }
}
