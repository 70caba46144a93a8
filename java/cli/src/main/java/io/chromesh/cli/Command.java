package io.chromesh.cli;

import io.chromesh.color.Colorer;
import java.io.IOException;
import java.util.List;

/** A command. Its constructor declares its options, which have their values by the time it runs. */
interface Command {
  /** Does the work. The console is for warnings: the result is returned, not printed. */
  Report run(Console console) throws IOException;

  /** The colorers that rank 0 may ask the other ranks to run with it. */
  default List<Colorer> colorers() {
    return List.of();
  }
}
