package io.chromesh.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A native program that colors when asked. {@code native/peers/peer.h} has the protocol. */
final class Peer implements Contender {
  private static final Pattern ZOLTAN_KERNEL =
      Pattern.compile("Total coloring time.*Max: ([^,]+),");

  private final String name;
  private final Path colorFile;
  private final Process process;
  private final BufferedReader answers;

  Peer(String name, String program, Path graphFile, String mode) throws IOException {
    this.name = name;
    this.colorFile = Files.createTempFile(Workspace.directory(), program, ".colors");
    Path executable = Workspace.directory().resolve("peers").resolve(program);
    ProcessBuilder builder =
        new ProcessBuilder(executable.toString(), graphFile.toString(), colorFile.toString(), mode);
    builder.environment().put("OMP_NUM_THREADS", Integer.toString(Workspace.THREADS));
    builder.environment().put("OMPI_MCA_ess_singleton_isolated", "1");
    builder.environment().put("OMPI_MCA_btl", "self");
    this.process = builder.redirectError(Redirect.INHERIT).start();
    this.answers = process.inputReader();
  }

  @Override
  public Map<String, Double> run() throws IOException {
    send("color");
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (String line = receive(); ; line = receive()) {
      Matcher kernel = ZOLTAN_KERNEL.matcher(line);
      if (kernel.find()) {
        seconds.put(name + ", kernel alone", Double.valueOf(kernel.group(1)));
      } else if (line.startsWith("seconds ")) {
        seconds.put(name, Double.valueOf(line.substring("seconds ".length())));
        return seconds;
      }
    }
  }

  @Override
  public int[] colors() throws IOException {
    send("save");
    receive();
    return IntFiles.read(colorFile);
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
    Files.delete(colorFile);
  }

  private void send(String request) throws IOException {
    process.outputWriter().write(request + "\n");
    process.outputWriter().flush();
  }

  private String receive() throws IOException {
    String line = answers.readLine();
    if (line == null) {
      throw new IOException(name + " ended without an answer");
    }
    return line;
  }
}
