package dev.pollard.bindgen.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands between the braces of a {@link Container}. A member of a partial definition or of a
 * mixin also carries that block's extended attributes, after its own.
 */
public sealed interface Member extends Declared {
  /** {@code const unsigned short ELEMENT_NODE = 1;} */
  record Constant(Header header, IdlType type, Literal value) implements Member {}

  /** {@code readonly attribute Node? parentNode;} */
  record Attribute(
      Header header,
      IdlType type,
      boolean readonly,
      boolean isStatic,
      boolean stringifier,
      boolean inherit)
      implements Member {}

  /** A method. A bare {@code stringifier;} is one with no name that returns a DOMString. */
  record Operation(Header header, IdlType returnType, List<Argument> arguments, Special special)
      implements Member {
    public boolean isStatic() {
      return special == Special.STATIC;
    }
  }

  /** The keyword before an operation. */
  enum Special {
    NONE,
    STATIC,
    GETTER,
    SETTER,
    DELETER,
    STRINGIFIER
  }

  /** {@code constructor(DOMString type);} */
  record Constructor(Header header, List<Argument> arguments) implements Member {}

  /**
   * {@code iterable<K, V>;} and its relatives.
   *
   * @param types the value's type, after the key's if there is one
   */
  record Iteration(
      Header header,
      IterationKind kind,
      List<IdlType> types,
      boolean readonly,
      List<Argument> arguments)
      implements Member {}

  /** The keyword of an {@link Iteration}. */
  enum IterationKind {
    ITERABLE,
    ASYNC_ITERABLE,
    MAPLIKE,
    SETLIKE
  }

  /** A member of a dictionary. */
  record Field(Header header, IdlType type, boolean required, @Nullable Literal defaultValue)
      implements Member {}
}
