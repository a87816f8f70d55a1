package io.weilan.fence.encounter;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The kinds of encounter, with how many of each are flown at ten times the usual scale. */
enum Kind {
    HEAD_ON(400, true, Scenes::headOn),
    GRAZING(200, true, Scenes::grazing),
    ACCELERATING(400, true, Scenes::accelerating),
    TURNING(200, true, Scenes::turning),
    VERTICAL(600, true, Scenes::vertical),
    PUSHING(200, true, Scenes::pushing),
    CLOSING_OVER(200, true, Scenes::closingOver),
    CLOSING_AHEAD(200, true, Scenes::closingAhead),
    FIX_LOST(200, true, Scenes::fixLost),
    RETURN(400, true, Scenes::blockedReturn),
    GUSTS(200, true, Scenes::headOnInGusts),
    CLUTTER(300, true, Scenes::clutter),
    INNER_CORNER(300, true, Scenes::innerCorner),
    LEAVING(200, true, Scenes::leaving),
    FIXED_WING(300, true, Scenes::wingAtBoundary),
    ALONGSIDE(400, false, Scenes::alongside),
    OVER_UNDER(200, false, Scenes::overOrUnder),
    HOVER(200, false, Scenes::hover),
    STOP_SHORT(200, false, Scenes::stopShort),
    TURN_AWAY(200, false, Scenes::turnAway),
    BEFORE_CLOSING(100, false, Scenes::beforeClosing),
    FREE_RETURN(100, false, Scenes::freeReturn),
    ALONGSIDE_IN_GUSTS(200, false, Scenes::alongsideInGusts),
    FIXED_WING_PASSING(100, false, Scenes::wingPassing);

    final int count;
    final boolean hazard;

    @SuppressWarnings("ImmutableEnumChecker") // a method reference
    private final Function<Scenes, Encounter> scene;

    Kind(int count, boolean hazard, Function<Scenes, Encounter> scene) {
        this.count = count;
        this.hazard = hazard;
        this.scene = scene;
    }

    /** Draws until the encounter is a fair one. */
    Encounter draw(SplittableRandom random) {
        while (true) {
            Encounter encounter = scene.apply(new Scenes(random));
            if (hazard ? Fairness.isAvoidableHazard(encounter) : Fairness.isHarmless(encounter)) {
                return encounter;
            }
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
