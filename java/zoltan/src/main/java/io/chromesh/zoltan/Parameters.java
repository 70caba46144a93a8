package io.chromesh.zoltan;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The parameters that have been set, checked and in their standard spelling. */
final class Parameters {
  private final Map<String, String> values = new TreeMap<>();

  void set(String name, String value) {
    Parameter parameter = Parameter.named(clean(name));
    if (clean(value).equals("DEFAULT")) {
      values.remove(parameter.name());
    } else {
      values.put(parameter.name(), parameter.check(clean(value)));
    }
  }

  Optional<String> get(String name) {
    return Optional.ofNullable(values.get(Parameter.named(name).name()));
  }

  String word(String name, String byDefault) {
    return get(name).orElse(byDefault);
  }

  int integer(String name, int byDefault) {
    return get(name).map(Integer::parseInt).orElse(byDefault);
  }

  OptionalInt integer(String name) {
    return get(name).stream().mapToInt(Integer::parseInt).findAny();
  }

  boolean flag(String name, boolean byDefault) {
    return get(name).map("1"::equals).orElse(byDefault);
  }

  /** Those that all ranks must have set alike. */
  Map<String, String> shared() {
    Map<String, String> shared = new TreeMap<>(values);
    shared.remove("NUM_LOCAL_PARTS");
    shared.keySet().removeIf(name -> Parameter.named(name).use() == Parameter.Use.NOBODY);
    return shared;
  }

  Map<String, String> readBy(Parameter.Use use) {
    Map<String, String> selected = new TreeMap<>(values);
    selected.keySet().removeIf(name -> Parameter.named(name).use() != use);
    return selected;
  }

  private static String clean(String text) {
    return text.strip().toUpperCase(Locale.ROOT);
  }
}
