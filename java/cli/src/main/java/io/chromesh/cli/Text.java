package io.chromesh.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Values as people read them, the same in every locale. */
final class Text {
  private Text() {}

  static String decimal(double value, int places) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(places, RoundingMode.HALF_UP).toPlainString()
        : Double.toString(value);
  }

  static String amount(double value) {
    return decimal(value, isWhole(value) ? 0 : 3);
  }

  static String milliseconds(double seconds) {
    return decimal(seconds * 1000, 1) + " ms";
  }

  static String yesOrNo(boolean value) {
    return value ? "yes" : "no";
  }

  static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p63;
  }
}
