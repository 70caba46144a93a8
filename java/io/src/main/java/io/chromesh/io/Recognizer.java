package io.chromesh.io;

final class Recognizer {
  private Recognizer() {}

  static Format formatOf(Tokens in) {
    return FileNames.extension(in.file).equals("chaco") ? Format.CHACO : Format.METIS;
  }
}
