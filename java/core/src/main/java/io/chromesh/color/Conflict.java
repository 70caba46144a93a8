package io.chromesh.color;

/**
 * Two objects that must differ but have the same color.
 *
 * @param first the lower index of the two
 * @param second the higher index
 * @param color the color of both
 */
public record Conflict(int first, int second, int color) {}
