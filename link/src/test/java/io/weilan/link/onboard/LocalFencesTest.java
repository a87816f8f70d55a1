package io.weilan.link.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Flag;
import io.weilan.core.Sector;
import io.weilan.core.Volume;
import io.weilan.fence.Action;
import io.weilan.fence.Authorisations;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.fence.TakeOffReason;
import io.weilan.fence.Verdict;
import io.weilan.standin.CloudMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LocalFencesTest extends Rig {
    private static final Fence FIELD = Fence.of("field", FenceKind.OPEN, Volume.of(Sector.circle(HOME, 5000)));
    private static final Fence PERMIT =
            Fence.of("permit", FenceKind.ON_APPLICATION, Volume.of(Sector.circle(north(1000), 100)));

    @BeforeEach
    void stayOffline() {
        set(Settings.BROKER, "");
        set(Settings.EXEMPT, true);
        fences = FenceSet.compile(List.of(FIELD, PERMIT));
    }

    @Test
    void keepInAndAuthorisationsOutlastAChangeOfFences() throws IOException {
        set(Settings.AUTHORISED, List.of("permit"));
        fences = fences.withKeepIn(true);
        start();
        onboard.replaceFences(FenceSet.compile(List.of(PERMIT, FIELD)));
        assertThat(hover(1000).status()).isEqualTo(Status.CLEAR);

        onboard.authorise(Authorisations.NONE.with("permit", clocks.utcMillis() + 20_000));
        assertThat(hover(1000).status()).isEqualTo(Status.WARNING);
        assertThat(hover(6000).fenceId()).isEqualTo(Verdict.KEEP_IN);
    }

    @Test
    void aFailedReloadKeepsTheOldSetAndSaysSoAtOnce() throws IOException {
        start();
        String digest = onboard.fences().digest();
        Path broken = Files.writeString(folder.resolve("broken.json"), "{\"type\":\"Polygon\",");
        assertThatThrownBy(() -> onboard.loadFences(List.of(broken))).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> onboard.loadFences(List.of())).isInstanceOf(BadInputException.class);

        assertThat(onboard.fences().digest()).isEqualTo(digest);
        assertThat(onboard.checkTakeOff(at(0))).containsExactly(TakeOffReason.FENCES_REFUSED);
    }

    @Test
    void keepInThatOneReplacementTurnedOnStaysOnUntilAnotherTurnsItOff() throws IOException {
        start();
        FenceSet field = FenceSet.compile(List.of(FIELD));
        onboard.replaceFences(field.withKeepIn(true));
        onboard.replaceFences(field);
        assertThat(hover(6000).inBreach()).isTrue();
        onboard.replaceFences(field.withKeepIn(false));
        assertThat(onboard.fences().keepIn()).isFalse();
    }

    @Test
    void homeIsWhereTheAircraftLeftTheGroundAndIsNotGuessedInTheAir() throws IOException {
        set(Settings.BREACH_ACTION, Action.RETURN);
        fences = FenceSet.compile(List.of(FIELD)).withKeepIn(true);
        start();
        state.telemetry().airborne(Flag.NO);
        hover(0);
        state.telemetry().airborne(Flag.YES);
        assertThat(stay(5010).action()).isEqualTo(Action.RETURN);

        start();
        hover(4000);
        assertThat(stay(5010).action()).isEqualTo(Action.HOLD);
    }

    @Test
    void aDataFolderThatCannotBeWrittenStopsNeitherChecksNorLiveReports() throws IOException {
        Path data = Files.createDirectories(folder.resolve("data"));
        for (String entry : List.of("journal", "fences", "session")) {
            Files.writeString(data.resolve(entry), "a file where a folder belongs");
        }
        set(Settings.BROKER, BROKER.uri().toString());
        startOnline();
        assertThat(hover(1000).status()).isEqualTo(Status.BREACH);
        awaitReceived(CloudMessage.FLIGHT_RECORD, 1);
        assertThat(onboard.count(Counter.DISK_ERRORS)).isPositive();
    }
}
