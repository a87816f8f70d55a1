package io.weilan.fence.route;

import io.weilan.core.Position;

/**
 * A straight line along which the protection area's cross-section is swept: part of a leg, or a line beside a turn
 * that widens its outside. Both the check before flight and the tracker work from these.
 *
 * @param leg the index in {@link ProtectionArea#legs()}
 * @param beginFraction how far along the leg it begins; round a corner, it ends there too
 */
record Stretch(int leg, double beginFraction, double endFraction, Position begin, Position end, boolean widening) {}
