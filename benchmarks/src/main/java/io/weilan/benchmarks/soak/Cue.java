package io.weilan.benchmarks.soak;

/** What the aircraft's process asks of the ground's: one byte out and one byte back, which allocates nothing. */
final class Cue {
    static final char FIRST_VERDICT = 'v';
    static final char RESET_CONNECTION = 'r';
    static final char CHANGE_FENCES = 'f';
    static final char BEGIN_OUTAGE = 'o';
    static final char END_OUTAGE = 'e';
    /** The aircraft's figures follow the answer, as lines of text. */
    static final char LANDED = 'l';

    private Cue() {}
}
