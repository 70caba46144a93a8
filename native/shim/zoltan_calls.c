#include "zoltan_calls.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include "imports.h"

/* A host program's own Scotch calls keep their threads. */
static _Thread_local bool partitioning;

/* On several threads, Scotch's result depends on timing. */
static const char *scotch_getenv(const char *name) {
  return partitioning && strcmp(name, "SCOTCH_PTHREAD_NUMBER") == 0 ? "1" : getenv(name);
}

/* Scotch has a generator of its own, which SEED does not reach. Zoltan may be built without it. */
static void make_scotch_repeat(void) {
  static any_function reset;
  static bool sought;
  if (!sought) {
    Dl_info zoltan;
    void *library = dladdr((void *)Zoltan_Create, &zoltan)
                        ? dlopen(zoltan.dli_fname, RTLD_LAZY | RTLD_NOLOAD)
                        : NULL;
    reset = library ? (any_function)dlsym(library, "SCOTCH_randomReset") : NULL;
    if (reset) {
      redirect_import(reset, "getenv", (any_function)scotch_getenv);
    }
    sought = true;
  }
  if (reset) {
    reset();
  }
}

struct list {
  int count;
  ZOLTAN_ID_PTR ids;
  ZOLTAN_ID_PTR local_ids;
  int *ranks;
  int *parts;
};

int chromesh_zoltan_partition(struct Zoltan_Struct *zoltan, int *parts, int *ranks) {
  int changes;
  int id_words;
  int local_words;
  struct list in = {0};
  struct list out = {0};
  make_scotch_repeat();
  Zoltan_Set_Param(zoltan, "RETURN_LISTS", "PARTS");
  partitioning = true;
  int status = Zoltan_LB_Partition(zoltan, &changes, &id_words, &local_words, &in.count, &in.ids,
                                   &in.local_ids, &in.ranks, &in.parts, &out.count, &out.ids,
                                   &out.local_ids, &out.ranks, &out.parts);
  partitioning = false;
  if (status == ZOLTAN_OK || status == ZOLTAN_WARN) {
    for (int i = 0; i < out.count; i++) {
      parts[out.local_ids[i]] = out.parts[i];
      ranks[out.local_ids[i]] = out.ranks[i];
    }
    Zoltan_LB_Free_Part(&in.ids, &in.local_ids, &in.ranks, &in.parts);
    Zoltan_LB_Free_Part(&out.ids, &out.local_ids, &out.ranks, &out.parts);
  }
  return status;
}
