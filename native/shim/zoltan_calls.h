/* Zoltan calls whose C signatures do not suit Java. Each returns a Zoltan error code. */
#ifndef CHROMESH_ZOLTAN_CALLS_H
#define CHROMESH_ZOLTAN_CALLS_H

#include <zoltan.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Partitions, and stores the new part and rank of each of this rank's objects that moves. */
int chromesh_zoltan_partition(struct Zoltan_Struct *zoltan, int *parts, int *ranks);

#ifdef __cplusplus
}
#endif

#endif
