/* The yardstick: the loop that a C programmer would write. The colors are allocated untimed. */
#include <stdlib.h>
#include <string.h>

#include "peer.h"

double peer_color(const peer_graph *graph, const char *mode, int *restrict colors) {
  (void)mode;
  const int *restrict offsets = graph->offsets;
  const int *restrict neighbors = graph->neighbors;
  const int vertices = graph->vertices;
  double start = peer_now();
  /* Entry 0 absorbs the neighbors that have no color yet, so the inner loop has no branch. */
  int *restrict stamps = peer_ints(graph->max_degree + 2);
  memset(colors, -1, (size_t)vertices * sizeof(int));
  for (int v = 0; v < vertices; v++) {
    for (int k = offsets[v], end = offsets[v + 1]; k < end; k++) {
      stamps[colors[neighbors[k]] + 1] = v + 1;
    }
    int color = 0;
    while (stamps[color + 1] == v + 1) {
      color++;
    }
    colors[v] = color;
  }
  free(stamps);
  return peer_now() - start;
}

int main(int argc, char **argv) { return peer_serve(argc, argv); }
