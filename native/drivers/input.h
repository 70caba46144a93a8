/*
 * The driver's input is a directory of files that hold native ints. Every rank reads all of them.
 *
 *   graph         the number of objects, the offsets of their lists, and their neighbors
 *   nets          the same for hyperedges and their pins
 *   ids           the global id of each object, instead of its position
 *   owners        the rank of each object, instead of 0
 *   parts         the part that each object is in now
 *   weights       as many for each object
 *   coordinates   as many for each object
 *   edge-weights  one for each neighbor
 *   net-weights   one for each hyperedge
 *
 * Only `graph` must exist. Neighbors and pins are positions. Hyperedge e is on rank e % ranks, and
 * its id is e.
 */
#ifndef CHROMESH_DRIVER_INPUT_H
#define CHROMESH_DRIVER_INPUT_H

#include <stddef.h>

/* A missing file has no values. */
typedef struct {
  int *values;
  int count;
} ints;

typedef struct {
  int count;
  int *offsets;
  int *values;
} lists;

typedef struct {
  lists graph, nets;
  ints ids, owners, parts, weights, coordinates, edge_weights, net_weights;
  int rank, ranks;
  ints own; /* the positions of this rank's objects */
} input;

/* Reads the working directory, or ends the program. */
input read_input(int rank, int ranks);

/* Zeroed ints. Ends the program if there is no memory. */
int *new_ints(size_t count);

static inline int value_or(ints array, int index, int otherwise) {
  return array.values ? array.values[index] : otherwise;
}

#endif
