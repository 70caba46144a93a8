package io.chromesh.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Turns an unknown word into an error that suggests a known one. */
public final class Spelling {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_QUOTED = 60;

  private Spelling() {}

  /** An error such as {@code unknown order 'natrual'; did you mean 'natural'?}. */
  public static IllegalArgumentException unknown(
      String what, String word, Collection<String> known) {
    String quoted =
        word.length() > LONGEST_QUOTED ? word.substring(0, LONGEST_QUOTED) + "..." : word;
    String choices = known.size() <= MOST_LISTED ? "; use one of " + String.join(", ", known) : "";
    String advice =
        nearest(quoted, known).map(near -> "; did you mean '" + near + "'?").orElse(choices);
    return new IllegalArgumentException("unknown " + what + " '" + quoted + "'" + advice);
  }

  /** The known word nearest to {@code word}, unless most of it would have to change. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    return known.stream()
        .min(Comparator.comparingInt(candidate -> distance(word, candidate)))
        .filter(near -> 2 * distance(word, near) <= Math.max(word.length(), near.length()));
  }

  /** The command-line spelling of a constant: {@code SMALLEST_LAST} is {@code smallest-last}. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Levenshtein distance, ignoring case. */
  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int replaced = diagonal + (from.regionMatches(true, i, to, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[to.length()];
  }
}
