package io.chromesh.internal;

import java.util.Arrays;

/** Numbers {@code long} ids densely from 0, in the order in which they are added. */
public final class IdIndex {
  private static final int MAX_IDS = 1 << 29;

  private long[] ids = new long[16];
  private int size;

  /** Open addressing over index + 1. Empty while the ids are consecutive, which needs no table. */
  private int[] slots = {};

  /** Indexes {@code ids}, or throws if one occurs twice. */
  public static IdIndex of(long[] ids, String noun) {
    IdIndex index = new IdIndex();
    index.ids = new long[Math.max(16, ids.length)];
    for (int i = 0; i < ids.length; i++) {
      if (index.add(ids[i]) != i) {
        throw new IllegalArgumentException(noun + " id " + ids[i] + " is listed twice");
      }
    }
    return index;
  }

  /** The index of {@code id}, or -1 if it has none. */
  public int indexOf(long id) {
    if (slots.length == 0) {
      long offset = id - ids[0];
      return offset >= 0 && offset < size ? (int) offset : -1;
    }
    return slots[slotOf(id)] - 1;
  }

  /**
   * Writes the indices of the first {@code count} ids to {@code target}, from {@code start} on.
   *
   * @return the position of the first unknown id, or -1 if all are known
   */
  public int resolve(long[] wanted, int count, int[] target, int start) {
    if (slots.length == 0) {
      long first = ids[0];
      long last = size - 1L;
      long signs = 0;
      for (int i = 0; i < count; i++) {
        long offset = wanted[i] - first;
        signs |= offset | (last - offset);
        target[start + i] = (int) offset;
      }
      if (signs >= 0) {
        return -1;
      }
    }
    for (int i = 0; i < count; i++) {
      target[start + i] = indexOf(wanted[i]);
      if (target[start + i] < 0) {
        return i;
      }
    }
    return -1;
  }

  /** The index of {@code id}, which gets the next one if it is new. */
  public int add(long id) {
    int known = indexOf(id);
    if (known >= 0) {
      return known;
    }
    if (size == ids.length) {
      ids = Arrays.copyOf(ids, 2 * size);
    }
    ids[size++] = id;
    Checks.between(1, MAX_IDS, size, "the number of ids");
    if (slots.length == 0 && id - ids[0] == size - 1) {
      return size - 1;
    }
    if (2 * size > slots.length) {
      rehash();
    } else {
      slots[slotOf(id)] = size;
    }
    return size - 1;
  }

  public long id(int index) {
    return ids[index];
  }

  public int size() {
    return size;
  }

  public long[] toArray() {
    return Arrays.copyOf(ids, size);
  }

  private void rehash() {
    slots = new int[4 * Integer.highestOneBit(size)];
    for (int i = 0; i < size; i++) {
      slots[slotOf(ids[i])] = i + 1;
    }
  }

  private int slotOf(long id) {
    int slot = (int) Hashing.mix(id) & (slots.length - 1);
    while (slots[slot] != 0 && ids[slots[slot] - 1] != id) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
