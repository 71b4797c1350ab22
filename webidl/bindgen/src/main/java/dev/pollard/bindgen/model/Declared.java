package dev.pollard.bindgen.model;

import java.util.List;

/** A definition or a member, read through its {@link Header}. */
public interface Declared extends Annotated {
  Header header();

  default String name() {
    return header().name();
  }

  default String doc() {
    return header().doc();
  }

  @Override
  default List<ExtendedAttribute> attributes() {
    return header().attributes();
  }

  @Override
  default Position position() {
    return header().position();
  }
}
