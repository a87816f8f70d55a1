package io.weilan.standin.autopilot;

import io.weilan.core.Position;

/** One item of a mission or of a fence. The height is above home. */
public record Item(int command, Position position, double heightMetres, double param1, double param2) {
    public static Item waypoint(Position position, double heightMetres) {
        return new Item(16, position, heightMetres, 0, 0);
    }
}
