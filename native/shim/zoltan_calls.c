#include "zoltan_calls.h"

/* Exported, but declared in a header that Zoltan does not install. */
unsigned Zoltan_Hash(ZOLTAN_ID_PTR id, int words, unsigned range);

void chromesh_zoltan_hash(int *ids, int count, int ranks) {
  for (int i = 0; i < count; i++) {
    ids[i] = (int)Zoltan_Hash((ZOLTAN_ID_PTR)&ids[i], 1, (unsigned)ranks);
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
  /* With PARTS, a rank without objects reports a lack of memory when nothing moves. */
  Zoltan_Set_Param(zoltan, "RETURN_LISTS", "EXPORT");
  int status = Zoltan_LB_Partition(zoltan, &changes, &id_words, &local_words, &in.count, &in.ids,
                                   &in.local_ids, &in.ranks, &in.parts, &out.count, &out.ids,
                                   &out.local_ids, &out.ranks, &out.parts);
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
