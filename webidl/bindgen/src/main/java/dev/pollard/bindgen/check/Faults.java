package dev.pollard.bindgen.check;

import dev.pollard.bindgen.model.Annotated;
import dev.pollard.bindgen.model.IdlException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects faults, so that one run reports all of them. */
final class Faults {
  private final Map<String, IdlException> byMessage = new LinkedHashMap<>();

  void add(Annotated where, String cause) {
    add(new IdlException(where.position(), cause));
  }

  /** Adds a fault once, though a mixin's member is checked in each interface that includes it. */
  void add(IdlException fault) {
    byMessage.putIfAbsent(String.valueOf(fault.getMessage()), fault);
  }

  void throwIfAny() {
    if (!byMessage.isEmpty()) {
      throw new IdlException(List.copyOf(byMessage.values()));
    }
  }
}
