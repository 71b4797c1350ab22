package dev.pollard.bindgen.model;

import java.util.List;

/**
 * What every definition and member starts with.
 *
 * @param name empty for what has none, such as a constructor or an unnamed getter
 * @param doc the text of the doc comment before it, or empty
 */
public record Header(
    String name, List<ExtendedAttribute> attributes, String doc, Position position) {
  public Header {
    attributes = List.copyOf(attributes);
  }
}
