package io.chromesh.cli;

import java.util.List;
import picocli.CommandLine.Model.PositionalParamSpec;

/** All the parameters of a command that takes any number of them. */
final class Words {
  private final PositionalParamSpec spec;

  Words(Syntax syntax, String label, String... description) {
    spec =
        PositionalParamSpec.builder()
            .arity("0..*")
            .paramLabel(label)
            .description(description)
            .type(String[].class)
            .build();
    syntax.spec().addPositional(spec);
  }

  List<String> values() {
    return spec.originalStringValues();
  }
}
