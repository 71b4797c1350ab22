package dev.pollard.bindgen.model;

import java.util.List;

/**
 * One entry between square brackets, such as {@code Exposed=(Window,Worker)}.
 *
 * @param values what follows the equals sign, with strings unquoted
 * @param arguments the argument list of {@code Name(…)} or {@code Name=Value(…)}
 */
public record ExtendedAttribute(
    String name, List<String> values, List<Argument> arguments, Position position) {
  public ExtendedAttribute {
    values = List.copyOf(values);
    arguments = List.copyOf(arguments);
  }
}
