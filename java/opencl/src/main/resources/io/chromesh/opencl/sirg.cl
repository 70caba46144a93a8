// SIRG, from Sistla and Nandivada, "Graph coloring using GPUs", in OpenCL C 1.1.
//
// Within a launch, a work item may see a neighbor's old color or its new one, and nothing depends
// on which. A neighbor that is not recolored in a launch has one color throughout, so only two
// vertices that are both recolored can clash, and both are then on the next list. No work item
// waits for one of another group.
//
// The host defines BLOCKED as 1 to give each work item a stretch of the list, which suits a CPU's
// caches, or as 0 to deal the list out cyclically, which coalesces a GPU's reads.

#define UNCOLORED (-1)

// The entries of `status`.
#define PUSHED 0
#define RANGE_FULL 1

// What both kernels take first. `taken` has words - 1 words for each work item, interleaved.
#define COMMON_PARAMETERS                                                                       \
  global const int *offsets, global const int *neighbors, volatile global int *colors,          \
      volatile global int *status, global ulong *taken, int words, global int *list, int size

#define FIT(v) fit(offsets, neighbors, colors, status, taken, words, v)

// Loops over the positions in the list that belong to this work item.
#if BLOCKED
#define STRETCH (((uint)size + (uint)get_global_size(0) - 1) / (uint)get_global_size(0))
#define FOR_OWN(i) \
  for (uint i = get_global_id(0) * STRETCH, end = min(i + STRETCH, (uint)size); i < end; i++)
#else
#define FOR_OWN(i) for (uint i = get_global_id(0); i < (uint)size; i += get_global_size(0))
#endif

int lowest_clear_bit(ulong bits) {
  return 63 - (int)clz(~bits & (bits + 1));
}

// The lowest free color from 64 up to the end of the range, or UNCOLORED.
int lowest_high_color(global const int *neighbors, int first, int last,
                      volatile global int *colors, global ulong *taken, int words) {
  global ulong *own = taken + get_global_id(0);
  size_t stride = get_global_size(0);
  for (int word = 1; word < words; word++) {
    own[(word - 1) * stride] = 0;
  }
  for (int k = first; k < last; k++) {
    int color = colors[neighbors[k]];
    if (color >= 64 && color / 64 < words) {
      own[(color / 64 - 1) * stride] |= 1UL << (color % 64);
    }
  }
  for (int word = 1; word < words; word++) {
    ulong bits = own[(word - 1) * stride];
    if (bits != ULONG_MAX) {
      return 64 * word + lowest_clear_bit(bits);
    }
  }
  return UNCOLORED;
}

// First fit. The first 64 colors, which are all that most vertices need, stay in a register.
void fit(global const int *offsets, global const int *neighbors, volatile global int *colors,
         volatile global int *status, global ulong *taken, int words, int v) {
  int first = offsets[v];
  int last = offsets[v + 1];
  ulong low = 0;
  for (int k = first; k < last; k++) {
    uint color = colors[neighbors[k]];
    low |= (ulong)(color < 64) << (color % 64);
  }
  int chosen = low != ULONG_MAX ? lowest_clear_bit(low)
                                : lowest_high_color(neighbors, first, last, colors, taken, words);
  colors[v] = chosen;
  if (chosen == UNCOLORED) {
    atomic_or(&status[RANGE_FULL], 1);
  }
}

// Whether v lacks a color, or shares it with a neighbor of higher degree or else of higher number.
bool loses(global const int *offsets, global const int *neighbors, volatile global int *colors,
           int v) {
  int color = colors[v];
  int last = offsets[v + 1];
  int degree = last - offsets[v];
  bool lost = color == UNCOLORED;
  for (int k = offsets[v]; k < last && !lost; k++) {
    int u = neighbors[k];
    if (colors[u] == color) {
      int lead = offsets[u + 1] - offsets[u] - degree;
      lost = lead > 0 || (lead == 0 && u > v);
    }
  }
  return lost;
}

// Figure 3 of the paper.
kernel void color_tentatively(COMMON_PARAMETERS) {
  FOR_OWN(i) {
    FIT(list[i]);
  }
}

// Figure 4. Losers are first marked in place, by their complement. A prefix sum over the group then
// gives each work item its room in `next`, for one atomic addition in all.
kernel void mend(COMMON_PARAMETERS, global int *next, local int *sums) {
  local int group_start;
  uint item = get_local_id(0);
  uint items = get_local_size(0);

  int losers = 0;
  FOR_OWN(i) {
    int v = list[i];
    if (loses(offsets, neighbors, colors, v)) {
      FIT(v);
      list[i] = ~v;
      losers++;
    }
  }

  sums[item] = losers;
  barrier(CLK_LOCAL_MEM_FENCE);
  for (uint reach = 1; reach < items; reach *= 2) {
    int earlier = item >= reach ? sums[item - reach] : 0;
    barrier(CLK_LOCAL_MEM_FENCE);
    sums[item] += earlier;
    barrier(CLK_LOCAL_MEM_FENCE);
  }
  if (item == items - 1) {
    group_start = atomic_add(&status[PUSHED], sums[item]);
  }
  barrier(CLK_LOCAL_MEM_FENCE);

  if (losers > 0) {
    int slot = group_start + sums[item] - losers;
    FOR_OWN(i) {
      if (list[i] < 0) {
        next[slot++] = ~list[i];
      }
    }
  }
}
