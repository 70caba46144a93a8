/* Zoltan calls whose C signatures do not suit Java. */
#ifndef CHROMESH_ZOLTAN_CALLS_H
#define CHROMESH_ZOLTAN_CALLS_H

#include <zoltan.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Stores the new part and rank of each object here that moves, and returns a Zoltan error code. */
int chromesh_zoltan_partition(struct Zoltan_Struct *zoltan, int *parts, int *ranks);

/* Replaces each id by the rank on which PHG collects the hyperedge of that id. */
void chromesh_zoltan_hash(int *ids, int count, int ranks);

#ifdef __cplusplus
}
#endif

#endif
