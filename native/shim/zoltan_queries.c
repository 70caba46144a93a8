/* No query ever reports an error: Zoltan crashes or hangs on most of them. */
#include "zoltan_queries.h"

#include <string.h>

/* Zoltan dictates the signatures. */
#pragma GCC diagnostic ignored "-Wunused-parameter"

_Static_assert(sizeof(ZOLTAN_ID_TYPE) == sizeof(int), "Java passes ids as int");

typedef const struct chromesh_queries queries;

/* Zoltan passes null for an empty array, which memcpy does not allow. */
static void copy(void *to, const void *from, size_t count, size_t size) {
  if (count > 0) {
    memcpy(to, from, count * size);
  }
}

static int index_of(queries *q, ZOLTAN_ID_TYPE id) {
  return (int)id - q->rank_starts[q->rank];
}

/* The last rank that starts at or before the object, which skips the empty ones. */
static int owner_of(queries *q, int id) {
  int low = 0;
  for (int high = q->ranks; high - low > 1;) {
    int middle = low + (high - low) / 2;
    if (q->rank_starts[middle] <= id) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return low;
}

static int count_objects(void *data, int *error) {
  queries *q = data;
  *error = ZOLTAN_OK;
  return q->rank_starts[q->rank + 1] - q->rank_starts[q->rank];
}

static void list_objects(void *data, int id_words, int local_words, ZOLTAN_ID_PTR ids,
                         ZOLTAN_ID_PTR local_ids, int dimension, float *weights, int *error) {
  queries *q = data;
  int count = count_objects(data, error);
  for (int i = 0; i < count; i++) {
    ids[i] = q->rank_starts[q->rank] + i;
    if (local_words > 0) {
      local_ids[i] = i;
    }
    copy(weights + (size_t)i * dimension, q->weights + (size_t)i * q->weight_dimension, dimension,
         sizeof(float));
  }
}

static void list_parts(void *data, int id_words, int local_words, int count, ZOLTAN_ID_PTR ids,
                       ZOLTAN_ID_PTR local_ids, int *parts, int *error) {
  queries *q = data;
  for (int i = 0; i < count; i++) {
    parts[i] = q->parts[index_of(q, ids[i])];
  }
  *error = ZOLTAN_OK;
}

static void list_sizes(void *data, int id_words, int local_words, int count, ZOLTAN_ID_PTR ids,
                       ZOLTAN_ID_PTR local_ids, int *sizes, int *error) {
  queries *q = data;
  for (int i = 0; i < count; i++) {
    sizes[i] = q->sizes[index_of(q, ids[i])];
  }
  *error = ZOLTAN_OK;
}

static int count_fixed(void *data, int *error) {
  queries *q = data;
  int fixed = 0;
  for (int i = count_objects(data, error) - 1; i >= 0; i--) {
    fixed += q->fixed[i] >= 0;
  }
  return fixed;
}

static void list_fixed(void *data, int count, int id_words, ZOLTAN_ID_PTR ids, int *parts,
                       int *error) {
  queries *q = data;
  for (int i = 0, next = 0; next < count; i++) {
    if (q->fixed[i] >= 0) {
      ids[next] = q->rank_starts[q->rank] + i;
      parts[next++] = q->fixed[i];
    }
  }
  *error = ZOLTAN_OK;
}

static int count_dimensions(void *data, int *error) {
  *error = ZOLTAN_OK;
  return ((queries *)data)->geometry_dimension;
}

static void list_coordinates(void *data, int id_words, int local_words, int count,
                             ZOLTAN_ID_PTR ids, ZOLTAN_ID_PTR local_ids, int dimension,
                             double *coordinates, int *error) {
  queries *q = data;
  for (int i = 0; i < count; i++) {
    copy(coordinates + (size_t)i * dimension,
         q->coordinates + (size_t)index_of(q, ids[i]) * dimension, dimension, sizeof(double));
  }
  *error = ZOLTAN_OK;
}

static void count_edges(void *data, int id_words, int local_words, int count, ZOLTAN_ID_PTR ids,
                        ZOLTAN_ID_PTR local_ids, int *degrees, int *error) {
  queries *q = data;
  for (int i = 0; i < count; i++) {
    const int *start = q->neighbor_starts + index_of(q, ids[i]);
    degrees[i] = start[1] - start[0];
  }
  *error = ZOLTAN_OK;
}

static void list_edges(void *data, int id_words, int local_words, int count, ZOLTAN_ID_PTR ids,
                       ZOLTAN_ID_PTR local_ids, int *degrees, ZOLTAN_ID_PTR neighbors, int *owners,
                       int dimension, float *weights, int *error) {
  queries *q = data;
  size_t next = 0;
  for (int i = 0; i < count; i++) {
    const int *start = q->neighbor_starts + index_of(q, ids[i]);
    for (int k = start[0]; k < start[1]; k++, next++) {
      neighbors[next] = q->neighbors[k];
      owners[next] = owner_of(q, q->neighbors[k]);
      copy(weights + next * dimension, q->edge_weights + (size_t)k * q->edge_weight_dimension,
           dimension, sizeof(float));
    }
  }
  *error = ZOLTAN_OK;
}

static void count_pins(void *data, int *nets, int *pins, int *format, int *error) {
  queries *q = data;
  *nets = q->nets;
  *pins = q->pin_starts[q->nets];
  *format = ZOLTAN_COMPRESSED_EDGE;
  *error = ZOLTAN_OK;
}

static void list_pins(void *data, int id_words, int nets, int pin_count, int format,
                      ZOLTAN_ID_PTR net_ids, int *starts, ZOLTAN_ID_PTR pins, int *error) {
  queries *q = data;
  copy(net_ids, q->net_ids, nets, sizeof(int));
  copy(starts, q->pin_starts, nets, sizeof(int));
  copy(pins, q->pins, pin_count, sizeof(int));
  *error = ZOLTAN_OK;
}

static void count_net_weights(void *data, int *nets, int *error) {
  *nets = ((queries *)data)->nets;
  *error = ZOLTAN_OK;
}

static void list_net_weights(void *data, int id_words, int local_words, int nets, int dimension,
                             ZOLTAN_ID_PTR net_ids, ZOLTAN_ID_PTR local_ids, float *weights,
                             int *error) {
  queries *q = data;
  copy(net_ids, q->net_ids, nets, sizeof(int));
  copy(weights, q->net_weights, nets, sizeof(float));
  for (int net = 0; local_words > 0 && net < nets; net++) {
    local_ids[net] = net;
  }
  *error = ZOLTAN_OK;
}

void chromesh_zoltan_serve(struct Zoltan_Struct *zoltan, struct chromesh_queries *q) {
  Zoltan_Set_Num_Obj_Fn(zoltan, count_objects, q);
  Zoltan_Set_Obj_List_Fn(zoltan, list_objects, q);
  Zoltan_Set_Part_Multi_Fn(zoltan, q->parts ? list_parts : NULL, q);
  Zoltan_Set_Obj_Size_Multi_Fn(zoltan, q->sizes ? list_sizes : NULL, q);
  Zoltan_Set_Num_Fixed_Obj_Fn(zoltan, q->fixed ? count_fixed : NULL, q);
  Zoltan_Set_Fixed_Obj_List_Fn(zoltan, q->fixed ? list_fixed : NULL, q);
  Zoltan_Set_Num_Geom_Fn(zoltan, q->coordinates ? count_dimensions : NULL, q);
  Zoltan_Set_Geom_Multi_Fn(zoltan, q->coordinates ? list_coordinates : NULL, q);
  Zoltan_Set_Num_Edges_Multi_Fn(zoltan, q->neighbors ? count_edges : NULL, q);
  Zoltan_Set_Edge_List_Multi_Fn(zoltan, q->neighbors ? list_edges : NULL, q);
  Zoltan_Set_HG_Size_CS_Fn(zoltan, q->pins ? count_pins : NULL, q);
  Zoltan_Set_HG_CS_Fn(zoltan, q->pins ? list_pins : NULL, q);
  Zoltan_Set_HG_Size_Edge_Wts_Fn(zoltan, q->net_weights ? count_net_weights : NULL, q);
  Zoltan_Set_HG_Edge_Wts_Fn(zoltan, q->net_weights ? list_net_weights : NULL, q);
}
