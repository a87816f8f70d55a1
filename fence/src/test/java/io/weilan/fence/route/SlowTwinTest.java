package io.weilan.fence.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Holds the tracker against the protection area written down in flat metres, and tried point by point. */
class SlowTwinTest {
    private static final double SLACK_METRES = 0.2;

    @Test
    void agreesOnWhatIsInsideAndNeverPredictsAnExitThatIsNotThere() {
        SplittableRandom random = new SplittableRandom(4054);
        int inside = 0;
        int outside = 0;
        int predicted = 0;
        for (int round = 0; round < 40; round++) {
            Field field = new Field(random.nextDouble(-60, 60), round % 4 == 0 ? 180 : random.nextDouble(-180, 180));
            double[] points = new double[15];
            for (int i = 0; i < points.length; i++) {
                points[i] = i % 3 == 2 ? random.nextDouble(40, 120) : random.nextDouble(-150, 150);
            }
            Twin twin = new Twin(points);
            RouteTracker tracker = new RouteTracker(field.area(points));
            for (int trial = 0; trial < 150; trial++) {
                int leg = 3 * random.nextInt(4);
                double share = trial % 3 == 0 ? 1 : random.nextDouble();
                double[] p = new double[3];
                double[] v = {random.nextDouble(-9, 9), random.nextDouble(-9, 9), random.nextDouble(-1, 1)};
                for (int k = 0; k < 3; k++) {
                    double spread = k == 2 ? 13 : 26;
                    p[k] = points[leg + k]
                            + share * (points[leg + 3 + k] - points[leg + k])
                            + random.nextDouble(-spread, spread);
                }
                double seconds = tracker.update(field.state(p[0], p[1], p[2]).velocity(v[0], v[1], v[2]));
                if (seconds == 0) {
                    outside++;
                    assertThat(twin.holds(p, v, 0, -SLACK_METRES)).isFalse();
                    continue;
                }
                inside++;
                assertThat(twin.holds(p, v, 0, SLACK_METRES)).isTrue();
                if (Double.isFinite(seconds)) {
                    predicted++;
                    assertThat(twin.leavesBy(p, v, seconds)).isTrue();
                }
            }
        }
        assertThat(List.of(inside, outside, predicted)).allMatch(count -> count > 1000);
    }

    private static final class Twin {
        private final List<double[]> lines = new ArrayList<>();

        Twin(double[] p) {
            int last = p.length - 3;
            lines.add(new double[] {p[0], p[1], -1000, p[0], p[1], p[2]});
            lines.add(new double[] {p[last], p[last + 1], -1000, p[last], p[last + 1], p[last + 2]});
            for (int i = 0; i < last; i += 3) {
                lines.add(new double[] {p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5]});
                if (i > 0) {
                    widen(p, i);
                }
            }
        }

        private void widen(double[] p, int corner) {
            double in = Math.atan2(p[corner + 1] - p[corner - 2], p[corner] - p[corner - 3]);
            double out = Math.atan2(p[corner + 4] - p[corner + 1], p[corner + 3] - p[corner]);
            double turn = Math.IEEEremainder(out - in, 2 * Math.PI);
            double outward = -Math.signum(turn) * Math.PI / 2;
            for (int step = 0; step <= 30; step++) {
                double angle = in + outward + turn * step / 30;
                double north = p[corner] + 5 * Math.cos(angle);
                double east = p[corner + 1] + 5 * Math.sin(angle);
                int other = step == 0 ? corner - 3 : step == 30 ? corner + 3 : corner;
                double[] d = {p[other] - p[corner], p[other + 1] - p[corner + 1], p[other + 2] - p[corner + 2]};
                double share = Math.min(1, 20 / Math.hypot(d[0], d[1]));
                double height = p[corner + 2];
                lines.add(new double[] {
                    north, east, height, north + share * d[0], east + share * d[1], height + share * d[2]
                });
            }
        }

        boolean leavesBy(double[] p, double[] v, double seconds) {
            for (double t = seconds; t >= 0; t -= 0.01) {
                if (!holds(p, v, t, -SLACK_METRES)) {
                    return true;
                }
            }
            return false;
        }

        boolean holds(double[] p, double[] v, double seconds, double slack) {
            for (double[] line : lines) {
                double[] q = new double[3];
                double[] d = new double[3];
                for (int k = 0; k < 3; k++) {
                    q[k] = p[k] + seconds * v[k] - line[k];
                    d[k] = line[k + 3] - line[k];
                }
                if (isInSection(q, d, 20 + slack, 10 + slack)) {
                    return true;
                }
            }
            return false;
        }

        /** Among the points of the line that are near enough in height, takes the one nearest in plan. */
        private static boolean isInSection(double[] q, double[] d, double radius, double halfHeight) {
            double plan = Math.hypot(d[0], d[1]);
            double low = (q[2] - halfHeight) / d[2];
            double high = (q[2] + halfHeight) / d[2];
            double first = Math.max(0, Math.min(low, high));
            double last = Math.min(1, Math.max(low, high));
            double along = plan == 0 ? 0 : (q[0] * d[0] + q[1] * d[1]) / plan;
            double share = Math.max(first, Math.min(last, plan == 0 ? 0 : along / plan));
            return first <= last
                    && Math.hypot(q[0] - share * d[0], q[1] - share * d[1]) <= radius
                    && Math.abs(q[2] * plan - along * d[2]) <= Math.hypot(halfHeight * plan, radius * d[2]);
        }
    }
}
