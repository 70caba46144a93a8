#include "peer.h"

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

double peer_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

int *peer_ints(long count) {
  int *ints = calloc((size_t)count + 1, sizeof(int));
  if (ints == NULL) {
    err(1, "%ld ints", count);
  }
  return ints;
}

static int *read_ints(FILE *file, int count) {
  int *ints = peer_ints(count);
  if (fread(ints, sizeof(int), (size_t)count, file) != (size_t)count) {
    errx(1, "the graph file is truncated");
  }
  return ints;
}

static peer_graph read_graph(const char *path) {
  peer_graph graph = {0};
  FILE *file = fopen(path, "rb");
  if (file == NULL || fread(&graph.vertices, sizeof(int), 1, file) != 1) {
    err(1, "%s", path);
  }
  graph.offsets = read_ints(file, graph.vertices + 1);
  graph.neighbors = read_ints(file, graph.offsets[graph.vertices]);
  fclose(file);
  for (int v = 0; v < graph.vertices; v++) {
    int degree = graph.offsets[v + 1] - graph.offsets[v];
    graph.max_degree = degree > graph.max_degree ? degree : graph.max_degree;
  }
  return graph;
}

static void save(const char *path, const int *colors, size_t count) {
  FILE *file = fopen(path, "wb");
  if (file == NULL || fwrite(colors, sizeof(int), count, file) != count || fclose(file) != 0) {
    err(1, "%s", path);
  }
}

int peer_serve(int argc, char **argv) {
  if (argc < 3) {
    errx(2, "expected GRAPH COLORS [MODE]");
  }
  peer_graph graph = read_graph(argv[1]);
  int *colors = peer_ints(graph.vertices);
  char line[16];
  while (fgets(line, sizeof line, stdin) != NULL) {
    if (strcmp(line, "save\n") == 0) {
      save(argv[2], colors, (size_t)graph.vertices);
      puts("saved");
    } else {
      printf("seconds %.9f\n", peer_color(&graph, argc > 3 ? argv[3] : "", colors));
    }
    fflush(stdout);
  }
  return 0;
}
