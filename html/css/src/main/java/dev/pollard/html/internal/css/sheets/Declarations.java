package dev.pollard.html.internal.css.sheets;

import dev.pollard.html.internal.css.values.DeclarationBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@code CSSStyleDeclaration} reads and writes. */
public interface Declarations {
  /** A change to a block. */
  @FunctionalInterface
  interface Edit {
    /** Makes the change, and says whether anything came of it. */
    boolean applyTo(DeclarationBlock block);
  }

  /** The longhands and custom properties that have a value. */
  default List<String> names() {
    return block().names();
  }

  default String valueOf(String property) {
    return block().valueOf(property);
  }

  /** The declarations as written, of which a computed style has none. */
  DeclarationBlock block();

  boolean quirks();

  void edit(String operation, Edit change);

  default @Nullable Rule rule() {
    return null;
  }
}
