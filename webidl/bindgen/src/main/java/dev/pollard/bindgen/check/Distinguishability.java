package dev.pollard.bindgen.check;

import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlType;
import dev.pollard.bindgen.model.TypeKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Whether a JavaScript value shows which of several types it is meant as: <a
 * href="https://webidl.spec.whatwg.org/#dfn-distinguishable">distinguishable</a>.
 */
final class Distinguishability {
  private enum Category {
    UNDEFINED,
    BOOLEAN,
    NUMERIC,
    BIGINT,
    STRING,
    SYMBOL,
    OBJECT,
    INTERFACE,
    FUNCTION,
    DICTIONARY,
    SEQUENCE,
    /** Takes every value. */
    ANYTHING
  }

  private static final Set<Category> OBJECTS = EnumSet.range(Category.OBJECT, Category.SEQUENCE);

  private final Idl idl;

  Distinguishability(Idl idl) {
    this.idl = idl;
  }

  /** Takes types without typedefs. */
  boolean holdsBetweenAll(List<IdlType> types) {
    for (int i = 0; i < types.size(); i++) {
      for (IdlType earlier : types.subList(0, i)) {
        if (!holdsBetween(earlier, types.get(i))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean holdsBetween(IdlType a, IdlType b) {
    if (takesNull(a) && takesNull(b)) {
      return false;
    }
    return a.flattened().stream()
        .allMatch(x -> b.flattened().stream().allMatch(y -> differ(x, y) && differ(y, x)));
  }

  private boolean takesNull(IdlType type) {
    return type.includesNull()
        || type.flattened().stream().anyMatch(member -> idl.kindOf(member) == TypeKind.DICTIONARY);
  }

  /** One direction of the relation. */
  private boolean differ(IdlType a, IdlType b) {
    Category other = categoryOf(b);
    return switch (categoryOf(a)) {
      case ANYTHING -> false;
      case OBJECT -> !OBJECTS.contains(other);
      case UNDEFINED -> other != Category.UNDEFINED && other != Category.DICTIONARY;
      case INTERFACE -> !isOrInherits(a, b);
      default -> categoryOf(a) != other;
    };
  }

  private boolean isOrInherits(IdlType a, IdlType b) {
    return idl.find(a.name()) instanceof Container container
        ? idl.lineage(container).stream().anyMatch(ancestor -> ancestor.name().equals(b.name()))
        : a.name().equals(b.name());
  }

  private Category categoryOf(IdlType type) {
    return switch (idl.kindOf(type)) {
      case ANY, PROMISE, UNION -> Category.ANYTHING;
      case UNDEFINED -> Category.UNDEFINED;
      case BOOLEAN -> Category.BOOLEAN;
      case INTEGER, FLOAT -> Category.NUMERIC;
      case BIGINT -> Category.BIGINT;
      case STRING, ENUMERATION -> Category.STRING;
      case SYMBOL -> Category.SYMBOL;
      case OBJECT, EVENT_HANDLER -> Category.OBJECT;
      case INTERFACE, BUFFER, WINDOW_PROXY -> Category.INTERFACE;
      case CALLBACK, FUNCTION -> Category.FUNCTION;
      case DICTIONARY, RECORD, CALLBACK_INTERFACE -> Category.DICTIONARY;
      case SEQUENCE, ASYNC_SEQUENCE -> Category.SEQUENCE;
    };
  }
}
