package io.weilan.fence.route;

import io.weilan.core.BadInputException;
import java.math.BigDecimal;
import java.util.Map;

/**
 * The confidence of one grid cell by MH/T 4054 annex B. It is summed in whole hundredths, so exactly 1 passes.
 *
 * <p>Immutable, so any thread may use it. Its methods allocate.
 */
public record Confidence(int hundredths) {
    private static final int PASS_HUNDREDTHS = 100;

    /** The factors of table B.1. Immutable; any thread; allocates nothing. */
    public enum Factor {
        PEOPLE(20),
        FACILITIES(15),
        SEARCH(3),
        SECONDARY_HARM(4),
        WEATHER(7),
        ELECTROMAGNETIC(10),
        OBSTACLES(3),
        ROUTE_NAVIGATION(3),
        SITE_NAVIGATION(3),
        COMMUNICATION(4),
        SURVEILLANCE(3),
        PRIVACY(10),
        NOISE(15);

        private final int weightPercent;

        Factor(int weightPercent) {
            this.weightPercent = weightPercent;
        }

        public int weightPercent() {
            return weightPercent;
        }
    }

    /** Formula B.1. Every factor needs its score from tables 1 to 4: -1, 1 or 2. */
    public static Confidence of(Map<Factor, Integer> scores) {
        int hundredths = 0;
        for (Factor factor : Factor.values()) {
            Integer score = scores.get(factor);
            if (score == null || (score != -1 && score != 1 && score != 2)) {
                throw new BadInputException("the score of " + factor + " is " + (score == null ? "missing" : score)
                        + "; it must be -1, 1 or 2");
            }
            hundredths += score * factor.weightPercent();
        }
        return new Confidence(hundredths);
    }

    /** From -1.00 to 2.00. */
    public BigDecimal value() {
        return BigDecimal.valueOf(hundredths, 2);
    }

    /** §5.1.6: not less than 1. */
    public boolean passes() {
        return hundredths >= PASS_HUNDREDTHS;
    }
}
