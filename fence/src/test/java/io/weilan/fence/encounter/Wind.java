package io.weilan.fence.encounter;

/**
 * A steady wind, which carries a fixed-wing along, and gusts, which push any aircraft about the place that its
 * autopilot wants.
 */
record Wind(Vec steady, double gustMetres, double phase) {
    static final Wind CALM = new Wind(Vec.ZERO, 0, 0);

    Vec offset(double seconds) {
        return new Vec(
                        Math.sin(0.7 * seconds + phase) + 0.3 * Math.sin(1.9 * seconds),
                        Math.sin(0.5 * seconds + 2 * phase) + 0.3 * Math.sin(1.6 * seconds),
                        0.5 * Math.sin(0.9 * seconds + 3 * phase))
                .times(gustMetres);
    }

    Vec gust(double seconds) {
        return offset(seconds + 0.005).minus(offset(seconds - 0.005)).times(100);
    }
}
