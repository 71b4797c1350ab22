package dev.pollard.bindgen.model;

import java.util.List;
import java.util.stream.Collectors;

/** Faults in IDL. Each line of the message is one fault, as {@code file:line:column: cause}. */
public final class IdlException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public IdlException(Position position, String cause) {
    super(position + ": " + cause);
  }

  /** Joins faults that were found together. */
  public IdlException(List<IdlException> faults) {
    super(faults.stream().map(IdlException::getMessage).collect(Collectors.joining("\n")));
  }
}
