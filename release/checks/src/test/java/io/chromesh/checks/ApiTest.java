package io.chromesh.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the API to {@code release/api.txt}. {@code -Dchromesh.record} adds what is new to it. */
class ApiTest {
  private static final Path RECORD = Project.ROOT.resolve("release/api.txt");
  private static final Pattern TYPE_NAME = Pattern.compile("\\b([a-z0-9]+\\.)+[A-Z][\\w$]*");

  private final List<String> current = Api.types().stream().flatMap(Api::signatures).toList();

  @Test
  void nothingRecordedHasGoneOrChanged() throws IOException {
    Set<String> lost = recorded();
    assertThat(lost).isNotEmpty();
    current.forEach(lost::remove);
    assertThat(lost).as("released signatures that programs rely on").isEmpty();
  }

  @Test
  void allThatIsExportedIsRecorded() throws IOException {
    if (Boolean.getBoolean("chromesh.record")) {
      Set<String> all = recorded();
      all.addAll(current);
      Files.write(RECORD, all);
    }
    Set<String> added = new TreeSet<>(current);
    added.removeAll(recorded());
    assertThat(added).as("new API; to keep it for good, run with -Dchromesh.record").isEmpty();
  }

  @Test
  void signaturesNameOnlyTheApiAndTheJdk() {
    List<String> api = Api.types().stream().map(Class::getName).toList();
    assertThat(current)
        .filteredOn(
            line ->
                TYPE_NAME
                    .matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .anyMatch(type -> !type.startsWith("java.") && !api.contains(type)))
        .isEmpty();
  }

  @Test
  void everyTypeHasJavadoc() {
    assertThat(Api.types()).filteredOn(type -> !hasJavadoc(type)).isEmpty();
  }

  private static boolean hasJavadoc(Class<?> type) {
    String file = "src/main/java/" + type.getNestHost().getName().replace('.', '/') + ".java";
    Pattern documented =
        Pattern.compile(
            "\\*/\\s*(@.*\\s*)*[a-z -]*(class|interface|enum|record) "
                + type.getSimpleName()
                + "\\b");
    return Project.filesIn(Project.ROOT.resolve("java")).stream()
        .map(module -> module.resolve(file))
        .filter(Files::exists)
        .anyMatch(source -> documented.matcher(Project.read(source)).find());
  }

  private static Set<String> recorded() throws IOException {
    return new TreeSet<>(Files.readAllLines(RECORD));
  }
}
