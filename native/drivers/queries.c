#include "queries.h"

/* Zoltan fixes the signatures, and sets `ierr` to ZOLTAN_OK for most of them only. */
#pragma GCC diagnostic ignored "-Wunused-parameter"

static const input *answer(void *data, int *ierr) {
  *ierr = ZOLTAN_OK;
  return data;
}

static int count_objects(void *data, int *ierr) { return answer(data, ierr)->own.count; }

static void list_objects(void *data, int gid_words, int lid_words, ZOLTAN_ID_PTR gids,
                         ZOLTAN_ID_PTR lids, int weight_count, float *weights, int *ierr) {
  const input *in = answer(data, ierr);
  int stride = in->weights.count / in->graph.count;
  for (int i = 0; i < in->own.count; i++) {
    int object = in->own.values[i];
    gids[i] = value_or(in->ids, object, object);
    lids[i] = object;
    for (int w = 0; w < weight_count; w++) {
      *weights++ = value_or(in->weights, object * stride + w, 1);
    }
  }
}

static void list_parts(void *data, int gid_words, int lid_words, int count, ZOLTAN_ID_PTR gids,
                       ZOLTAN_ID_PTR lids, int *parts, int *ierr) {
  const input *in = answer(data, ierr);
  for (int i = 0; i < count; i++) {
    parts[i] = in->parts.values[lids[i]];
  }
}

static int count_dimensions(void *data, int *ierr) {
  const input *in = answer(data, ierr);
  return in->coordinates.count / in->graph.count;
}

static void list_coordinates(void *data, int gid_words, int lid_words, int count,
                             ZOLTAN_ID_PTR gids, ZOLTAN_ID_PTR lids, int dimensions,
                             double *coordinates, int *ierr) {
  const input *in = answer(data, ierr);
  for (int k = 0; k < count * dimensions; k++) {
    coordinates[k] = in->coordinates.values[lids[k / dimensions] * dimensions + k % dimensions];
  }
}

static void list_degrees(void *data, int gid_words, int lid_words, int count, ZOLTAN_ID_PTR gids,
                         ZOLTAN_ID_PTR lids, int *degrees, int *ierr) {
  const int *offsets = answer(data, ierr)->graph.offsets;
  for (int i = 0; i < count; i++) {
    degrees[i] = offsets[lids[i] + 1] - offsets[lids[i]];
  }
}

static void list_neighbors(void *data, int gid_words, int lid_words, int count, ZOLTAN_ID_PTR gids,
                           ZOLTAN_ID_PTR lids, int *degrees, ZOLTAN_ID_PTR neighbors, int *owners,
                           int weight_count, float *weights, int *ierr) {
  const input *in = answer(data, ierr);
  for (int i = 0; i < count; i++) {
    for (int k = in->graph.offsets[lids[i]]; k < in->graph.offsets[lids[i] + 1]; k++) {
      int neighbor = in->graph.values[k];
      *neighbors++ = value_or(in->ids, neighbor, neighbor);
      *owners++ = value_or(in->owners, neighbor, 0);
      for (int w = 0; w < weight_count; w++) {
        *weights++ = value_or(in->edge_weights, k, 1);
      }
    }
  }
}

static void size_nets(void *data, int *nets, int *pins, int *format, int *ierr) {
  const input *in = answer(data, ierr);
  *nets = *pins = 0;
  *format = ZOLTAN_COMPRESSED_EDGE;
  for (int net = in->rank; net < in->nets.count; net += in->ranks) {
    *nets += 1;
    *pins += in->nets.offsets[net + 1] - in->nets.offsets[net];
  }
}

static void list_nets(void *data, int gid_words, int net_count, int pin_count, int format,
                      ZOLTAN_ID_PTR nets, int *starts, ZOLTAN_ID_PTR pins, int *ierr) {
  const input *in = answer(data, ierr);
  int listed = 0;
  for (int net = in->rank; net < in->nets.count; net += in->ranks) {
    *nets++ = net;
    *starts++ = listed;
    for (int k = in->nets.offsets[net]; k < in->nets.offsets[net + 1]; k++) {
      pins[listed++] = value_or(in->ids, in->nets.values[k], in->nets.values[k]);
    }
  }
}

static void count_net_weights(void *data, int *nets, int *ierr) {
  int pins, format;
  size_nets(data, nets, &pins, &format, ierr);
}

static void list_net_weights(void *data, int gid_words, int lid_words, int count, int weight_count,
                             ZOLTAN_ID_PTR nets, ZOLTAN_ID_PTR lids, float *weights, int *ierr) {
  const input *in = answer(data, ierr);
  for (int net = in->rank; net < in->nets.count; net += in->ranks) {
    *nets++ = net;
    for (int w = 0; w < weight_count; w++) {
      *weights++ = in->net_weights.values[net];
    }
  }
}

void register_queries(struct Zoltan_Struct *zoltan, input *in) {
  Zoltan_Set_Num_Obj_Fn(zoltan, count_objects, in);
  Zoltan_Set_Obj_List_Fn(zoltan, list_objects, in);
  Zoltan_Set_Num_Edges_Multi_Fn(zoltan, list_degrees, in);
  Zoltan_Set_Edge_List_Multi_Fn(zoltan, list_neighbors, in);
  if (in->parts.values) {
    Zoltan_Set_Part_Multi_Fn(zoltan, list_parts, in);
  }
  if (in->coordinates.values) {
    Zoltan_Set_Num_Geom_Fn(zoltan, count_dimensions, in);
    Zoltan_Set_Geom_Multi_Fn(zoltan, list_coordinates, in);
  }
  if (in->nets.offsets) {
    Zoltan_Set_HG_Size_CS_Fn(zoltan, size_nets, in);
    Zoltan_Set_HG_CS_Fn(zoltan, list_nets, in);
  }
  if (in->net_weights.values) {
    Zoltan_Set_HG_Size_Edge_Wts_Fn(zoltan, count_net_weights, in);
    Zoltan_Set_HG_Edge_Wts_Fn(zoltan, list_net_weights, in);
  }
}
