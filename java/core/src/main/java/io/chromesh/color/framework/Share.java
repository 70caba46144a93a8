package io.chromesh.color.framework;

import io.chromesh.Topology;
import io.chromesh.partition.Partition;
import java.util.function.IntPredicate;

/**
 * What one process holds of a distributed input, in its local numbering: the vertices of its parts,
 * and as ghosts all their neighbors in other processes.
 *
 * @param conflicts a graph, or a hypergraph in which each net of an own vertex has all its pins
 * @param partition the part of each vertex and ghost, among the parts of all processes
 * @param holdsPart whether a part belongs to this process
 * @param globalNumbers a number for each vertex and ghost on which all processes agree. To get
 *     Zoltan's colors, count from 0 by part, and within a part in local order
 */
public record Share(
    Topology conflicts, Partition partition, IntPredicate holdsPart, long[] globalNumbers) {}
