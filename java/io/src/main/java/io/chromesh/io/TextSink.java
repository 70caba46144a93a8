package io.chromesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.chromesh.IndexLists;
import io.chromesh.internal.Checks;
import java.io.IOException;
import java.io.OutputStream;

/** Writes lines of words and numbers with a space between them. */
final class TextSink {
  private static final int BATCH = 1 << 15;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();
  private boolean lineStarted;

  TextSink(OutputStream out) {
    this.out = out;
  }

  TextSink word(String word) {
    separate().append(word);
    return this;
  }

  TextSink number(long value) {
    separate().append(value);
    return this;
  }

  TextSink real(double value) {
    separate().append(value);
    return this;
  }

  /** Writes one of the lists, counting from 1. */
  TextSink list(IndexLists lists, int list) {
    for (int k = lists.start(list); k < lists.end(list); k++) {
      number(lists.get(k) + 1L);
    }
    return this;
  }

  void endLine() throws IOException {
    text.append('\n');
    lineStarted = false;
    if (text.length() > BATCH) {
      flush();
    }
  }

  void flush() throws IOException {
    Checks.notInterrupted();
    out.write(text.toString().getBytes(ISO_8859_1));
    text.setLength(0);
  }

  private StringBuilder separate() {
    if (lineStarted) {
      text.append(' ');
    }
    lineStarted = true;
    return text;
  }
}
