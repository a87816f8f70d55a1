package io.weilan.fence.engine;

import io.weilan.fence.plane.Edge;
import io.weilan.fence.plane.Path;

/** How a path first meets forbidden air after its start: when, and from which side. */
public final class Contact {
    private boolean wanted;
    private double seconds;
    private double north;
    private double east;

    /** Infinity for none. */
    public double seconds() {
        return seconds;
    }

    /** Whether it meets a side. If not, it meets a floor or a ceiling, or a zone comes into force. */
    public boolean isSide() {
        return north != 0 || east != 0;
    }

    /** Of the unit vector that points into the side. */
    public double north() {
        return north;
    }

    public double east() {
        return east;
    }

    /** Contacts are noted only after a first call of this, so that a plain check does not pay for them. */
    void clear() {
        wanted = true;
        seconds = Situation.NEVER;
    }

    void note(double atSeconds) {
        if (wanted && atSeconds > 0 && atSeconds < seconds) {
            seconds = atSeconds;
            north = 0;
            east = 0;
        }
    }

    void noteSide(double atSeconds, Path path, double distance, Edge edge) {
        if (wanted && atSeconds > 0 && atSeconds < seconds) {
            note(atSeconds);
            path.moveTo(distance);
            double gap = edge.distanceTo(path.pointX(), path.pointY());
            if (gap > 0) {
                north = (edge.nearestY() - path.pointY()) / gap;
                east = (edge.nearestX() - path.pointX()) / gap;
            }
        }
    }
}
