package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/** The class and the behaviour that an element name stands for. */
public record ElementDefinition<E extends Element>(
    Constructor<E> constructor, @Nullable ElementSteps<? super E> steps) {
  /** An element class's constructor. */
  @FunctionalInterface
  public interface Constructor<E extends Element> {
    E create(Document document, ElementType type);
  }

  public static <E extends Element> ElementDefinition<E> of(Constructor<E> constructor) {
    return new ElementDefinition<>(constructor, null);
  }

  public static <E extends Element> ElementDefinition<E> of(
      Constructor<E> constructor, ElementSteps<? super E> steps) {
    return new ElementDefinition<>(constructor, steps);
  }

  @SuppressWarnings("unchecked") // The steps only ever meet elements that the constructor made.
  @Nullable ElementSteps<Element> untypedSteps() {
    return (ElementSteps<Element>) steps;
  }
}
