package io.chromesh.cli;

import java.io.IOException;

/** A command. Its constructor declares its options, which have their values by the time it runs. */
interface Command {
  /** Does the work. The console is for warnings: the result is returned, not printed. */
  Report run(Console console) throws IOException;
}
