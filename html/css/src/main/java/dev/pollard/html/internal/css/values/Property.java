package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property that Pollard knows. Custom properties are not among them. */
public abstract class Property {
  private final String name;
  private final String definition;

  // Threads may race to compile this; a grammar is immutable, so either result serves.
  private @Nullable Grammar grammar;

  Property(String name, String definition) {
    this.name = name;
    this.definition = definition;
  }

  public final String name() {
    return name;
  }

  final Grammar grammar() {
    Grammar compiled = grammar;
    if (compiled == null) {
      compiled = GrammarParser.parse(definition);
      grammar = compiled;
    }
    return compiled;
  }

  /** The value that the property has unless something sets it. */
  public abstract String initial();

  /** The longhands that setting this property sets. */
  public abstract List<Longhand> longhands();

  /** The canonical value of each of the {@link #longhands}, or null if the tokens are invalid. */
  public abstract @Nullable List<String> expand(List<Token> tokens);
}
