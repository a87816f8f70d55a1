package io.weilan.cli.convert;

import io.weilan.codec.internal.text.Warnings;
import io.weilan.core.BadInputException;

/**
 * Decides what becomes of something that the target cannot hold of one fence.
 *
 * @param restricts whether the safe side of this fence is outward
 */
record Losses(String fenceId, boolean restricts, boolean widen, Warnings warnings) {
    /** Refuses, or warns of the remedy that the caller then applies. */
    void accept(String lack, String forRestriction, String forAllowedArea) {
        if (!widen) {
            throw new BadInputException("the format has no " + lack + "; --widen goes to the safe side instead");
        }
        warnings.add(fenceId, "the format has no " + lack + "; " + (restricts ? forRestriction : forAllowedArea));
    }

    /** To a whole number, toward the safe side of an upper bound. */
    double roundOutward(double value) {
        double nearest = Math.rint(value);
        if (Math.abs(value - nearest) < 1e-6) {
            return nearest;
        }
        return restricts ? Math.ceil(value) : Math.floor(value);
    }
}
