package io.chromesh.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;

/** Named values that make both a JSON object and two columns of text, so that the two agree. */
final class Facts {
  private static final int MOST_LISTED = 12;

  private final JsonObject json = new JsonObject();
  private final JsonObject seconds = new JsonObject();
  private final Table text = new Table("ll");

  Facts add(String key, String value) {
    json.addProperty(key, value);
    return line(key, value);
  }

  Facts add(String key, boolean value) {
    json.addProperty(key, value);
    return line(key, Text.yesOrNo(value));
  }

  Facts add(String key, long value) {
    json.addProperty(key, value);
    return line(key, Long.toString(value));
  }

  /** Adds a count or a sum of weights, as an integer if it is one. */
  Facts addAmount(String key, double value) {
    if (Text.isWhole(value)) {
      return add(key, (long) value);
    }
    return addRatio(key, value);
  }

  Facts addRatio(String key, double value) {
    json.addProperty(key, value);
    return line(key, Text.decimal(value, 3));
  }

  /** Adds a list, which the text shortens to its range if it is long. */
  Facts addSizes(String key, int[] sizes) {
    JsonArray array = new JsonArray(sizes.length);
    for (int size : sizes) {
      array.add(size);
    }
    json.add(key, array);
    if (sizes.length <= MOST_LISTED) {
      return line(key, Arrays.toString(sizes).replace("[", "").replace("]", ""));
    }
    int[] sorted = sizes.clone();
    Arrays.sort(sorted);
    return line(key, sorted[0] + " to " + sorted[sorted.length - 1]);
  }

  /** Adds the time of a step to the object {@code seconds}. */
  Facts addSeconds(String step, double value) {
    seconds.addProperty(step, value);
    json.add("seconds", seconds);
    return line(step + "Time", Text.milliseconds(value));
  }

  JsonObject json() {
    return json;
  }

  Report report(ExitStatus status) {
    return new Report(json, text.toString(), status);
  }

  /** The label of {@code lowerBound} is "lower bound". */
  private Facts line(String key, String value) {
    StringBuilder label = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char letter = key.charAt(i);
      label.append(Character.isUpperCase(letter) ? " " : "").append(Character.toLowerCase(letter));
    }
    text.row(label.toString(), value);
    return this;
  }
}
