package io.chromesh.color.framework;

import io.chromesh.color.framework.Variant.Axes;
import io.chromesh.color.framework.Variant.Scheme;
import io.chromesh.color.framework.Variant.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The names of the framework's settings: four-letter codes, and the related algorithms. */
public final class Variants {
  // Letters are in the order of the constants of Choice and Visit.
  private static final String CHOICES = "fsmlr";
  private static final String VISITS = "ibu";
  private static final List<String> LETTERS = List.of(CHOICES, VISITS, "sa", "cb");
  private static final List<String> VISIT_WORDS =
      List.of("interior first", "boundary first", "interleaved");

  private static final List<Variant> RELATIVES =
      List.of(
          new Variant(
              "sbc",
              "Sequential boundary coloring: only the interior is colored in parallel",
              Scheme.TAKE_TURNS,
              synchronous(Choice.FIRST_FIT, Visit.INTERIOR_FIRST)),
          new Variant(
              "scr",
              "Sequential conflict resolution: one round of fisc, then its conflicts in turn",
              Scheme.SPECULATE_ONCE,
              synchronous(Choice.FIRST_FIT, Visit.INTERIOR_FIRST)),
          new Variant(
              "jp",
              "Modified Jones-Plassmann: no conflicts, but many rounds",
              Scheme.WAIT_FOR_HIGHER_KEYS,
              synchronous(Choice.FIRST_FIT, Visit.BOUNDARY_FIRST)),
          new Variant(
              "johansson",
              "Johansson: all objects at once draw a color up to the largest degree",
              Scheme.SPECULATE_BY_VERTEX,
              synchronous(Choice.RANDOM_UP_TO_DEGREE, Visit.INTERLEAVED)),
          new Variant(
              "finocchi",
              "Finocchi et al.: all objects at once draw from a small range that grows on demand",
              Scheme.SPECULATE_BY_VERTEX,
              synchronous(Choice.RANDOM_UP_TO_ESTIMATE, Visit.INTERLEAVED)));

  private Variants() {}

  /** Every code, then the related algorithms. */
  public static List<Variant> all() {
    List<Variant> all = new ArrayList<>();
    addCodes("", all);
    all.addAll(RELATIVES);
    return all;
  }

  /** The variant with this name, in any case, without listing the others. */
  public static Optional<Variant> named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (Variant relative : RELATIVES) {
      if (relative.name().equals(lower)) {
        return Optional.of(relative);
      }
    }
    return isCode(lower) ? Optional.of(decode(lower)) : Optional.empty();
  }

  private static void addCodes(String prefix, List<Variant> variants) {
    if (prefix.length() == LETTERS.size()) {
      variants.add(decode(prefix));
      return;
    }
    String letters = LETTERS.get(prefix.length());
    for (int i = 0; i < letters.length(); i++) {
      addCodes(prefix.concat(letters.substring(i, i + 1)), variants);
    }
  }

  private static boolean isCode(String name) {
    boolean matches = name.length() == LETTERS.size();
    for (int axis = 0; matches && axis < LETTERS.size(); axis++) {
      matches = LETTERS.get(axis).indexOf(name.charAt(axis)) >= 0;
    }
    return matches;
  }

  private static Variant decode(String code) {
    Axes axes =
        new Axes(
            Choice.values()[CHOICES.indexOf(code.charAt(0))],
            Visit.values()[VISITS.indexOf(code.charAt(1))],
            code.charAt(2) == 's',
            code.charAt(3) == 'b');
    String summary =
        String.join(
            ", ",
            axes.choice().description,
            VISIT_WORDS.get(axes.visit().ordinal()),
            axes.synchronous() ? "synchronous" : "asynchronous",
            axes.broadcast() ? "broadcast" : "customized messages");
    return new Variant(code, summary, Scheme.SPECULATE, axes);
  }

  private static Axes synchronous(Choice choice, Visit visit) {
    return new Axes(choice, visit, true, false);
  }
}
