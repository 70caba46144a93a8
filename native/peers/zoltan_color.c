/* Zoltan_Color on one rank at its fastest settings. Zoltan prints its kernel's time itself. */
#include <err.h>
#include <mpi.h>
#include <stdlib.h>
#include <zoltan.h>

#include "peer.h"

/* Zoltan fixes the signatures of its query functions. */
#pragma GCC diagnostic ignored "-Wunused-parameter"

static int count_vertices(void *data, int *ierr) {
  *ierr = ZOLTAN_OK;
  return ((const peer_graph *)data)->vertices;
}

static void list_vertices(void *data, int gid_words, int lid_words, ZOLTAN_ID_PTR gids,
                          ZOLTAN_ID_PTR lids, int weight_count, float *weights, int *ierr) {
  for (int v = 0, vertices = count_vertices(data, ierr); v < vertices; v++) {
    gids[v] = (ZOLTAN_ID_TYPE)v;
  }
}

static void count_edges(void *data, int gid_words, int lid_words, int count, ZOLTAN_ID_PTR gids,
                        ZOLTAN_ID_PTR lids, int *degrees, int *ierr) {
  const peer_graph *graph = data;
  for (int i = 0; i < count; i++) {
    degrees[i] = graph->offsets[gids[i] + 1] - graph->offsets[gids[i]];
  }
  *ierr = ZOLTAN_OK;
}

static void list_edges(void *data, int gid_words, int lid_words, int count, ZOLTAN_ID_PTR gids,
                       ZOLTAN_ID_PTR lids, int *degrees, ZOLTAN_ID_PTR neighbors, int *ranks,
                       int weight_count, float *weights, int *ierr) {
  const peer_graph *graph = data;
  for (int i = 0; i < count; i++) {
    for (int k = graph->offsets[gids[i]]; k < graph->offsets[gids[i] + 1]; k++) {
      *neighbors++ = (ZOLTAN_ID_TYPE)graph->neighbors[k];
      *ranks++ = 0;
    }
  }
  *ierr = ZOLTAN_OK;
}

double peer_color(const peer_graph *graph, const char *mode, int *colors) {
  void *data = (void *)graph;
  struct Zoltan_Struct *zoltan = Zoltan_Create(MPI_COMM_WORLD);
  Zoltan_Set_Param(zoltan, "DEBUG_LEVEL", "3");
  Zoltan_Set_Param(zoltan, "NUM_LID_ENTRIES", "0");
  Zoltan_Set_Param(zoltan, "GRAPH_BUILD_TYPE", "FAST_NO_DUP");
  Zoltan_Set_Num_Obj_Fn(zoltan, count_vertices, data);
  Zoltan_Set_Obj_List_Fn(zoltan, list_vertices, data);
  Zoltan_Set_Num_Edges_Multi_Fn(zoltan, count_edges, data);
  Zoltan_Set_Edge_List_Multi_Fn(zoltan, list_edges, data);
  ZOLTAN_ID_PTR ids = (ZOLTAN_ID_PTR)peer_ints(graph->vertices);
  int status;
  list_vertices(data, 1, 0, ids, NULL, 0, NULL, &status);

  double start = peer_now();
  status = Zoltan_Color(zoltan, 1, graph->vertices, ids, colors);
  double seconds = peer_now() - start;

  if (status != ZOLTAN_OK) {
    errx(1, "Zoltan_Color returned %d", status);
  }
  for (int v = 0; v < graph->vertices; v++) {
    colors[v]--;
  }
  free(ids);
  Zoltan_Destroy(&zoltan);
  return seconds;
}

int main(int argc, char **argv) {
  float version;
  Zoltan_Initialize(argc, argv, &version);
  int status = peer_serve(argc, argv);
  MPI_Finalize();
  return status;
}
