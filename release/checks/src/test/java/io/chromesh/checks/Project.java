package io.chromesh.checks;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The checkout, and what was compiled from it. */
final class Project {
  static final Path ROOT = Path.of(System.getProperty("chromesh.root"));

  private static final List<Path> COMPILED =
      filesIn(ROOT.resolve("java")).stream()
          .map(module -> module.resolve("target/classes"))
          .filter(classes -> Files.exists(classes.resolve("module-info.class")))
          .toList();

  /** The modules of {@code java/}: the library and the command line. */
  static final List<ModuleDescriptor> MODULES =
      ModuleFinder.of(COMPILED.toArray(Path[]::new)).findAll().stream()
          .map(ModuleReference::descriptor)
          .toList();

  static final JavaClasses CLASSES = new ClassFileImporter().importPaths(COMPILED);

  private Project() {}

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  static List<Path> filesIn(Path directory) {
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
