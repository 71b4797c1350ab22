package dev.pollard.bindgen.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A type as written; {@link Idl#resolve} sees through typedefs.
 *
 * @param name {@code "unsigned long"}, {@code "Node"}, {@code "sequence"}, or {@link #UNION}
 * @param arguments the parameters of a generic type, or the members of a union
 * @param attributes its own, and for an argument's or a field's type theirs too
 */
public record IdlType(
    String name,
    List<IdlType> arguments,
    boolean nullable,
    List<ExtendedAttribute> attributes,
    Position position)
    implements Annotated {
  /** The name of every union type. */
  public static final String UNION = "(union)";

  public IdlType {
    arguments = List.copyOf(arguments);
    attributes = List.copyOf(attributes);
  }

  public boolean isUnion() {
    return name.equals(UNION);
  }

  /** A union's members, those of nested unions included; for any other type, that type. */
  public List<IdlType> flattened() {
    return isUnion()
        ? arguments.stream().flatMap(member -> member.flattened().stream()).toList()
        : List.of(this);
  }

  /** Whether the type, or a member of it, is nullable. */
  public boolean includesNull() {
    return nullable || (isUnion() && arguments.stream().anyMatch(IdlType::includesNull));
  }

  /** The type in IDL's syntax, without extended attributes. */
  @Override
  public String toString() {
    Stream<String> parts = arguments.stream().map(IdlType::toString);
    String text = name;
    if (isUnion()) {
      text = parts.collect(Collectors.joining(" or ", "(", ")"));
    } else if (!arguments.isEmpty()) {
      text += parts.collect(Collectors.joining(", ", "<", ">"));
    }
    return nullable ? text + "?" : text;
  }
}
