package io.chromesh.build;

import static org.assertj.core.api.Assertions.assertThat;

import io.chromesh.testing.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** CMake prefers the user's libraries, and refuses those that Java's arrays would not fit. */
class PrefixTest {
  @TempDir Path directory;

  @Test
  void eachNewPrefixIsSearchedAndChecked() throws IOException {
    ChildJvm.Result metis = configure("metis.h", "typedef long idx_t; typedef float real_t;");
    assertThat(metis.status()).isNotZero();
    assertThat(metis.err()).containsIgnoringWhitespaces("METIS built with a 4-byte idx_t");

    ChildJvm.Result zoltan = configure("zoltan.h", "typedef unsigned long ZOLTAN_ID_TYPE;");
    assertThat(zoltan.status()).isNotZero();
    assertThat(zoltan.err()).containsIgnoringWhitespaces("a 4-byte ZOLTAN_ID_TYPE");
  }

  private ChildJvm.Result configure(String header, String text) throws IOException {
    Path prefix = directory.resolve("own " + header);
    Files.writeString(Files.createDirectories(prefix.resolve("include")).resolve(header), text);
    String own = System.getenv().getOrDefault("CHROMESH_PREFIX", "");
    return ChildJvm.command(
            "cmake",
            "-S" + System.getProperty("chromesh.root"),
            "-B" + directory.resolve("build"),
            "-DCHROMESH_PREFIX=" + prefix + (own.isEmpty() ? "" : ":" + own))
        .run();
  }
}
