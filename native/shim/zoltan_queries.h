/* Serves Zoltan's query functions from arrays that Java has gathered and validated. */
#ifndef CHROMESH_ZOLTAN_QUERIES_H
#define CHROMESH_ZOLTAN_QUERIES_H

#include <zoltan.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * One rank's share of the input. Objects are numbered from 0 across all ranks, rank by rank, and
 * that number is their global id. A null array leaves its queries unregistered.
 */
struct chromesh_queries {
  int rank;
  int ranks;
  const int *rank_starts; /* ranks + 1 numbers: the first object of each rank, then the total */

  int weight_dimension;
  const float *weights;
  const int *parts;
  const int *sizes; /* what moving each object costs */
  const int *fixed; /* the part to which each object is fixed, or -1 */

  int geometry_dimension;
  const double *coordinates;

  const int *neighbor_starts;
  const int *neighbors;
  int edge_weight_dimension;
  const float *edge_weights; /* that many for each neighbor */

  int nets;
  const int *net_ids;
  const int *pin_starts;
  const int *pins;
  const float *net_weights;
};

/* Registers the queries, which must outlive every call on `zoltan` that reads them. */
void chromesh_zoltan_serve(struct Zoltan_Struct *zoltan, struct chromesh_queries *queries);

#ifdef __cplusplus
}
#endif

#endif
