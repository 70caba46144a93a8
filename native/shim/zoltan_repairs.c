#include "zoltan_repairs.h"

#include <dlfcn.h>
#include <float.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <zoltan.h>

#include "imports.h"

/* 0 outside our calls. */
static _Thread_local int part_count;

/* On several threads, Scotch's result depends on timing. */
static const char *scotch_getenv(const char *name) {
  return part_count > 0 && strcmp(name, "SCOTCH_PTHREAD_NUMBER") == 0 ? "1" : getenv(name);
}

/* In parallel distance-2 coloring, the highest color can lie just past Zoltan's arrays. */
static void *roomy_malloc(size_t bytes) {
  return malloc(part_count > 0 && bytes < SIZE_MAX / 2 ? bytes + 4 * sizeof(int) : bytes);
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

static int hsfc_compare(const double *key, struct stretch *stretch) {
  if (part_count > 0) {
    struct stretch *array = stretch - stretch->index;
    if (stretch->index >= part_count) {
      bins = array;
    } else if (array != bins) {
      extend_last_part(array);
    }
  }
  return *key >= stretch->end ? 1 : *key < stretch->start ? -1 : 0;
}

/* Scotch has a generator of its own, which SEED does not reach. Zoltan may be built without it. */
static any_function find_scotch_reset(void) {
  Dl_info zoltan;
  void *library = dladdr((void *)Zoltan_Create, &zoltan)
                      ? dlopen(zoltan.dli_fname, RTLD_LAZY | RTLD_NOLOAD)
                      : NULL;
  return library ? (any_function)dlsym(library, "SCOTCH_randomReset") : NULL;
}

void chromesh_zoltan_begin_repairs(int parts) {
  static any_function reset_scotch;
  static bool redirected;
  if (!redirected) {
    redirect_import((any_function)Zoltan_Create, "Zoltan_HSFC_compare", (any_function)hsfc_compare);
    redirect_import((any_function)Zoltan_Create, "malloc", (any_function)roomy_malloc);
    reset_scotch = find_scotch_reset();
    if (reset_scotch) {
      redirect_import(reset_scotch, "getenv", (any_function)scotch_getenv);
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
}
