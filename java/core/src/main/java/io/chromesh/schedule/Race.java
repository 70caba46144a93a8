package io.chromesh.schedule;

/**
 * Two elements that touch, but that a schedule could run at once.
 *
 * @param first the lower index of the two
 * @param second the higher index
 */
public record Race(int first, int second) {}
