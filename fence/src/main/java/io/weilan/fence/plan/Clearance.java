package io.weilan.fence.plan;

/** How far a path keeps from forbidden air. */
public record Clearance(double horizontalMetres, double verticalMetres) {}
