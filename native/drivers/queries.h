#ifndef CHROMESH_DRIVER_QUERIES_H
#define CHROMESH_DRIVER_QUERIES_H

#include <zoltan.h>

#include "input.h"

/* Registers a query function for everything that the input has. Local ids are positions. */
void register_queries(struct Zoltan_Struct *zoltan, input *in);

#endif
