package io.chromesh.mpi.engine;

/** The ids of two objects, on any ranks, that must differ but have the same color. */
public record Clash(long first, long second, int color) {}
