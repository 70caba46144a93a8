#include "zoltan_repairs.h"

#include <dlfcn.h>
#include <float.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <zoltan.h>
#include <zoltan_mem.h>

#include "imports.h"

/* 0 outside our calls. */
static _Thread_local int part_count;

/* On several threads, Scotch's result depends on timing. */
static const char *scotch_getenv(const char *name) {
  return part_count > 0 && strcmp(name, "SCOTCH_PTHREAD_NUMBER") == 0 ? "1" : getenv(name);
}

/*
 * Zoltan goes just past its arrays with the highest color in parallel distance-2 coloring, and reads
 * RCB's preset directions there when the ranks do not divide evenly.
 */
static void *roomy_malloc(size_t bytes) {
  const size_t spare = 4 * sizeof(int);
  if (part_count == 0 || bytes > SIZE_MAX / 2) {
    return malloc(bytes);
  }
  char *block = malloc(bytes + spare);
  if (block) {
    memset(block + bytes, 0, spare);
  }
  return block;
}

static _Thread_local bool bisecting;

/*
 * RCB and RIB take the null block of a set without objects for a lack of memory, and leave the other
 * ranks waiting. Without weights they rely on null for those, so this would do harm.
 */
static void *nonempty_malloc(size_t bytes, char *file, int line) {
  return Zoltan_Malloc(bisecting && bytes == 0 ? 1 : bytes, file, line);
}

void chromesh_zoltan_expect_bisection(void) {
  bisecting = true;
}

/* A stretch of the Hilbert curve, laid out as Zoltan's `Partition`. Its array is in curve order. */
struct stretch {
  double end;
  double start;
  int index;
};

/* HSFC's array of bins. It is longer than that of the parts, and is searched from its middle. */
static _Thread_local const struct stretch *bins;

/*
 * Rounding can make HSFC end its last part before objects that weigh next to nothing. The ranks
 * that hold those then fail, and the others wait for ever.
 */
static void extend_last_part(struct stretch *parts) {
  const double curve_end = 1 + 2.0 * FLT_EPSILON;
  for (int part = part_count - 1; parts[part].end <= 1; part--) {
    bool empty = part > 0 && parts[part].start == parts[part].end;
    parts[part].end = curve_end;
    if (!empty) {
      break;
    }
    parts[part].start = curve_end;
  }
}

/* How HSFC's search for the parts that meet a box has gone so far. */
static _Thread_local struct {
  bool running;
  int finds;
  int latest;
} box_search;

void chromesh_zoltan_expect_box(void) {
  box_search.running = true;
}

/* Among very short stretches the search can go round in a circle. It is then made to move on. */
static int compare_in_box_search(int order, const struct stretch *stretch) {
  if (box_search.finds > part_count) {
    int next = box_search.latest + 1;
    order = stretch->index < next ? 1 : stretch->index == next && order < 0 ? 0 : order;
  }
  if (order == 0) {
    box_search.finds++;
    box_search.latest = stretch->index;
  }
  return order;
}

static int hsfc_compare(const double *key, struct stretch *stretch) {
  if (part_count > 0) {
    struct stretch *array = stretch - stretch->index;
    if (stretch->index >= part_count) {
      bins = array;
    } else if (array != bins) {
      extend_last_part(array);
    }
  }
  int order = *key >= stretch->end ? 1 : *key < stretch->start ? -1 : 0;
  return box_search.running ? compare_in_box_search(order, stretch) : order;
}

/* Null if Zoltan is built without Scotch. */
static any_function find_in_scotch(const char *name) {
  Dl_info zoltan;
  void *library = dladdr((void *)Zoltan_Create, &zoltan)
                      ? dlopen(zoltan.dli_fname, RTLD_LAZY | RTLD_NOLOAD)
                      : NULL;
  return library ? (any_function)dlsym(library, name) : NULL;
}

typedef int map_function(void *graph, const void *architecture, void *strategy, void *parts);

static map_function *scotch_map;
static void (*scotch_free_strategy)(void *strategy);

/* Zoltan never frees the strategy that Scotch builds for a partition, about 9 KB each time. */
static int map_and_free(void *graph, const void *architecture, void *strategy, void *parts) {
  int status = scotch_map(graph, architecture, strategy, parts);
  if (part_count > 0) {
    scotch_free_strategy(strategy);
    /* As SCOTCH_stratInit leaves it, for a Zoltan that does free it. */
    *(void **)strategy = NULL;
  }
  return status;
}

void chromesh_zoltan_begin_repairs(int parts) {
  /* Scotch has a generator of its own, which SEED does not reach. */
  static any_function reset_scotch;
  static bool redirected;
  if (!redirected) {
    redirect_import((any_function)Zoltan_Create, "Zoltan_HSFC_compare", (any_function)hsfc_compare);
    redirect_import((any_function)Zoltan_Create, "malloc", (any_function)roomy_malloc);
    redirect_import((any_function)Zoltan_Create, "Zoltan_Malloc", (any_function)nonempty_malloc);
    reset_scotch = find_in_scotch("SCOTCH_randomReset");
    if (reset_scotch) {
      redirect_import(reset_scotch, "getenv", (any_function)scotch_getenv);
    }
    scotch_map = (map_function *)find_in_scotch("SCOTCH_dgraphMap");
    scotch_free_strategy = (void (*)(void *))find_in_scotch("SCOTCH_stratExit");
    if (scotch_map && scotch_free_strategy) {
      redirect_import((any_function)Zoltan_Create, "SCOTCH_dgraphMap", (any_function)map_and_free);
    }
    redirected = true;
  }
  if (reset_scotch) {
    reset_scotch();
  }
  part_count = parts;
  bins = NULL;
}

void chromesh_zoltan_end_repairs(void) {
  part_count = 0;
  bisecting = false;
  memset(&box_search, 0, sizeof box_search);
}
