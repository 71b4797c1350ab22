package dev.pollard.bindgen.api;

import com.palantir.javapoet.CodeBlock;
import dev.pollard.bindgen.model.Declared;

/** Carries IDL doc comments over to Java. */
final class Javadoc {
  private Javadoc() {}

  /** The declaration's own comment, or the fallback if it has none. */
  static CodeBlock of(Declared declaration, String fallback) {
    return CodeBlock.of("$L\n", declaration.doc().isEmpty() ? fallback : declaration.doc());
  }
}
