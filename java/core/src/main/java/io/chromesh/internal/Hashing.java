package io.chromesh.internal;

/** Stateless randomness, so that a result depends on the seed and never on the threads. */
public final class Hashing {
  private Hashing() {}

  /** A bijection that spreads every bit over the word: Stafford's 13th mixer. */
  public static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** The random word at {@code position} in the stream of {@code seed}. */
  public static long random(long seed, long position) {
    return mix(mix(seed) + (position + 1) * 0x9e3779b97f4a7c15L);
  }

  /** The same, reduced to {@code 0..bound-1}. */
  public static int random(long seed, long position, int bound) {
    return (int) (((random(seed, position) >>> 32) * bound) >>> 32);
  }

  /** A random order of {@code 0..size-1}. */
  public static int[] permutation(int size, long seed) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int j = random(seed, i, i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
