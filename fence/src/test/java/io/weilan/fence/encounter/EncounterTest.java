package io.weilan.fence.encounter;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.fence.Action;
import io.weilan.fence.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * Flies generated encounters with an aircraft that obeys the monitor, and counts where it ends up. The properties
 * {@code weilan.seed} and {@code weilan.scale} give other encounters, and more of them.
 */
class EncounterTest {
    static final long SEED = Long.getLong("weilan.seed", 1);
    static final double SCALE = Double.parseDouble(System.getProperty("weilan.scale", "1"));

    private static final String ROW = "| %s | %s | %s | %s | %s |%n";

    /** One fair encounter, flown on the monitor's advice. */
    private static final class Trial {
        boolean interfered;
        boolean breached;
        final boolean entered;

        Trial(Kind kind, int number, boolean obeys) {
            SplittableRandom random = new SplittableRandom(new SplittableRandom(SEED).nextLong()
                    + 1_000_003L * kind.name().hashCode()
                    + number);
            Encounter encounter = kind.draw(random);
            Watch watch = new Watch(encounter, random.nextLong());
            Flight flight = Flight.fly(encounter, now -> {
                Verdict verdict = watch.update(now);
                Action asked = encounter.asked(now.seconds);
                interfered |= asked == Action.NONE ? Pilot.isManoeuvre(verdict.action()) : verdict.action() != asked;
                breached |= verdict.inBreach();
                if (!obeys) {
                    return Pilot.Advice.of(asked);
                }
                return encounter.fliesToExit
                        ? Pilot.Advice.withExit(verdict, encounter.aircraft)
                        : Pilot.Advice.of(verdict);
            });
            entered = flight.leastClearance < 0;
        }
    }

    @Test
    void anAircraftThatObeysStaysOutAndIsRarelyStoppedForNothing() {
        List<String> entries = new ArrayList<>();
        int flown = 0;
        int harmless = 0;
        int needlessHolds = 0;
        int falseBreaches = 0;
        System.out.printf(ROW, "Kind", "Flown", "Entries", "Needless holds", "False breaches");
        for (Kind kind : Kind.values()) {
            List<Trial> trials = new ArrayList<>();
            for (int number = 0; number < Math.ceil(kind.count * SCALE / 10); number++) {
                trials.add(new Trial(kind, number, true));
                if (trials.get(number).entered) {
                    entries.add(kind + " " + number);
                }
            }
            int held = kind.hazard
                    ? 0
                    : (int) trials.stream().filter(trial -> trial.interfered).count();
            int breached = (int) trials.stream()
                    .filter(trial -> trial.breached && !trial.entered)
                    .count();
            long entered = trials.stream().filter(trial -> trial.entered).count();
            System.out.printf(ROW, kind, trials.size(), entered, kind.hazard ? "" : held, breached);
            flown += trials.size();
            harmless += kind.hazard ? 0 : trials.size();
            needlessHolds += held;
            falseBreaches += breached;
        }
        System.out.printf(ROW, "all", flown, entries.size(), needlessHolds + " of " + harmless, falseBreaches);
        assertThat(entries).isEmpty();
        assertThat(needlessHolds).isLessThanOrEqualTo(harmless / 100);
        assertThat(falseBreaches).isLessThanOrEqualTo(flown / 100);
    }

    @Test
    void anAircraftThatDoesNotObeyEntersInEveryKindOfHazard() {
        for (Kind kind : Kind.values()) {
            assertThat(new Trial(kind, 0, false).entered).as("%s", kind).isEqualTo(kind.hazard);
        }
    }
}
