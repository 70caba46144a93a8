/* OpenMP speculation: color all vertices at once, find the conflicts, and repeat on the losers. */
#include <stdlib.h>

#include "peer.h"

static void color_tentatively(const peer_graph *graph, const int *work, int count, int *colors) {
#pragma omp parallel
  {
    int *stamps = peer_ints(graph->max_degree + 2);
#pragma omp for schedule(dynamic, 4096)
    for (int i = 0; i < count; i++) {
      int v = work[i];
      for (int k = graph->offsets[v], end = graph->offsets[v + 1]; k < end; k++) {
        stamps[colors[graph->neighbors[k]] + 1] = v + 1;
      }
      int color = 0;
      while (stamps[color + 1] == v + 1) {
        color++;
      }
      colors[v] = color;
    }
    free(stamps);
  }
}

static int find_losers(const peer_graph *graph, const int *work, int count, const int *colors,
                       int *losers) {
  int lost = 0;
#pragma omp parallel for schedule(dynamic, 4096)
  for (int i = 0; i < count; i++) {
    int v = work[i];
    for (int k = graph->offsets[v], end = graph->offsets[v + 1]; k < end; k++) {
      int u = graph->neighbors[k];
      if (colors[u] == colors[v] && u < v) {
        losers[__atomic_fetch_add(&lost, 1, __ATOMIC_RELAXED)] = v;
        break;
      }
    }
  }
  return lost;
}

double peer_color(const peer_graph *graph, const char *mode, int *colors) {
  (void)mode;
  int *lists[2] = {peer_ints(graph->vertices), peer_ints(graph->vertices)};
  for (int v = 0; v < graph->vertices; v++) {
    lists[0][v] = v;
    colors[v] = -1;
  }
  double start = peer_now();
  for (int round = 0, count = graph->vertices; count > 0; round++) {
    color_tentatively(graph, lists[round % 2], count, colors);
    count = find_losers(graph, lists[round % 2], count, colors, lists[1 - round % 2]);
  }
  double seconds = peer_now() - start;
  free(lists[0]);
  free(lists[1]);
  return seconds;
}

int main(int argc, char **argv) { return peer_serve(argc, argv); }
