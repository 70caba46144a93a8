#include "input.h"

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

int *new_ints(size_t count) {
  int *values = calloc(count + 1, sizeof *values);
  if (!values) {
    errx(1, "no memory for %zu ints", count);
  }
  return values;
}

static ints read_ints(const char *name) {
  struct stat status;
  if (stat(name, &status) != 0) {
    return (ints){0};
  }
  size_t count = (size_t)status.st_size / sizeof(int);
  ints array = {new_ints(count), (int)count};
  FILE *file = fopen(name, "rb");
  if (!file || fread(array.values, sizeof(int), count, file) != count) {
    err(1, "%s", name);
  }
  fclose(file);
  return array;
}

static lists read_lists(const char *name) {
  int *all = read_ints(name).values;
  return all ? (lists){all[0], all + 1, all + all[0] + 2} : (lists){0};
}

input read_input(int rank, int ranks) {
  input in = {
      .graph = read_lists("graph"),
      .nets = read_lists("nets"),
      .ids = read_ints("ids"),
      .owners = read_ints("owners"),
      .parts = read_ints("parts"),
      .weights = read_ints("weights"),
      .coordinates = read_ints("coordinates"),
      .edge_weights = read_ints("edge-weights"),
      .net_weights = read_ints("net-weights"),
      .rank = rank,
      .ranks = ranks,
  };
  if (in.graph.count == 0) {
    errx(1, "the file 'graph' is missing or has no objects");
  }
  in.own.values = new_ints(in.graph.count);
  for (int object = 0; object < in.graph.count; object++) {
    if (value_or(in.owners, object, 0) == rank) {
      in.own.values[in.own.count++] = object;
    }
  }
  return in;
}
