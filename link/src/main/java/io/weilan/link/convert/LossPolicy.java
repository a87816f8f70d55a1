package io.weilan.link.convert;

import io.weilan.codec.internal.text.Warnings;
import io.weilan.core.BadInputException;

/**
 * Decides what happens when the target format cannot hold some part of one fence.
 *
 * @param restricts whether the fence keeps aircraft out, so that growing it is safe
 */
record LossPolicy(String fenceId, boolean restricts, boolean widen, Warnings warnings) {
    /** Without widening, refuses the fence. With it, warns of the change that the caller then makes. */
    void accept(String lack, String forRestriction, String forAllowedArea) {
        if (!widen) {
            throw new BadInputException("the format has no " + lack + "; --widen goes to the safe side instead");
        }
        warnings.add(fenceId, "the format has no " + lack + "; " + (restricts ? forRestriction : forAllowedArea));
    }

    /** Rounds an upper bound to a whole number: up for a restriction, down for an allowed area. */
    double roundOutward(double value) {
        double nearest = Math.rint(value);
        if (Math.abs(value - nearest) < 1e-6) {
            return nearest;
        }
        return restricts ? Math.ceil(value) : Math.floor(value);
    }
}
