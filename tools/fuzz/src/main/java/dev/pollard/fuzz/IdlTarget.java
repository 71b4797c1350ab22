package dev.pollard.fuzz;

import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.syntax.IdlParser;

/** Takes Web IDL. */
public final class IdlTarget {
  private IdlTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      IdlParser.parse("input.idl", Check.text(input));
    } catch (IdlException refused) {
      Check.same(
          "an error has a place",
          true,
          String.valueOf(refused.getMessage()).startsWith("input.idl:"));
    }
  }
}
