package io.chromesh.cli;

import com.google.gson.JsonElement;

/** The result of a command, for programs and for people. */
record Report(JsonElement json, String text, ExitStatus status) {
  static Report success(JsonElement json, String text) {
    return new Report(json, text, ExitStatus.SUCCESS);
  }
}
