package io.chromesh.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java in the docs is quoted from a test or an example, so it is compiled and run. */
class DocsTest {
  private static final Pattern SNIPPET =
      Pattern.compile("(?:<!-- from: (\\S+) -->\\n)?```java\\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)#?([^)\\s]*)\\)");

  static Stream<Path> pages() {
    return Stream.concat(
            Stream.of(Path.of("README.md"), Path.of("examples/README.md")),
            Project.filesIn(Project.ROOT.resolve("docs")).stream().map(Project.ROOT::relativize))
        .filter(page -> page.toString().endsWith(".md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void snippetsAreQuotedFromCodeThatRuns(Path page) {
    for (MatchResult snippet : SNIPPET.matcher(text(page)).results().toList()) {
      assertThat(snippet.group(1))
          .as("the file in <!-- from: FILE --> before%n%s", snippet.group(2))
          .containsPattern("^examples/|/src/test/");
      assertThat(isQuoted(snippet.group(2), text(Path.of(snippet.group(1)))))
          .as("%s holds%n%s", snippet.group(1), snippet.group(2))
          .isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    for (MatchResult link : LINK.matcher(text(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(Project.ROOT.resolve(target)).exists();
      if (!link.group(2).isEmpty() && Files.isRegularFile(Project.ROOT.resolve(target))) {
        assertThat(anchors(text(target))).as("headings of %s", target).contains(link.group(2));
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() {
    String readme = text(Path.of("README.md"));
    assertThat(pages().skip(1)).allMatch(page -> readme.contains("(" + page + ")"));
  }

  @Test
  void aQuoteMaySkipOnlyWhereItSaysSo() {
    String source = "a();\n  b();\n\n  c();\n";
    assertThat(isQuoted("b();\nc();", source)).isTrue();
    assertThat(isQuoted("a();\n// ...\nc();", source)).isTrue();
    assertThat(isQuoted("a();\nc();", source)).isFalse();
    assertThat(isQuoted("c();\n// ...\na();", source)).isFalse();
  }

  private static boolean isQuoted(String snippet, String source) {
    List<String> rest = lines(source);
    for (String stretch : snippet.split("(?m)^\\s*// \\.\\.\\.$")) {
      int start = Collections.indexOfSubList(rest, lines(stretch));
      if (start < 0) {
        return false;
      }
      rest = rest.subList(start + lines(stretch).size(), rest.size());
    }
    return true;
  }

  private static List<String> lines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  private static Stream<String> anchors(String page) {
    return page.lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\p{L}\\d _-]", ""))
        .map(heading -> heading.replace(' ', '-'));
  }

  private static String text(Path file) {
    return Project.read(Project.ROOT.resolve(file));
  }
}
