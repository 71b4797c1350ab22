package dev.pollard.html.internal.css.sheets;

import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.ParsedText;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@code CSSStyleDeclaration} reads and writes. */
public interface Declarations {
  /** Leads from a {@code CSSStyleDeclaration} to these. */
  SparseField<PlatformObject, Declarations> BEHIND = new SparseField<>();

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

  /**
   * As {@link #edit}, for a change to one property that leaves in place what Pollard cannot parse.
   */
  default void editKeepingUnknown(String operation, String property, Edit change) {
    edit(operation, change);
  }

  /** What setting the property declares. */
  default List<Declaration> parse(String property, String value) {
    return ParsedText.declarations(property, value, quirks());
  }

  /** The change that {@code setProperty} makes. */
  default Edit setting(String property, String value, String priority) {
    if (value.isEmpty()) {
      return block -> block.remove(property);
    }
    boolean important = Ascii.equalsIgnoreCase(priority, "important");
    List<Declaration> parsed = important || priority.isEmpty() ? parse(property, value) : List.of();
    return block ->
        block.set(important ? parsed.stream().map(Declaration::asImportant).toList() : parsed);
  }

  default @Nullable Rule rule() {
    return null;
  }
}
