package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.url.UrlRecord;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Declarations that apply to an element, with their place in the <a
 * href="https://drafts.csswg.org/css-cascade/#cascade-sort">cascade's order</a>. Among equal
 * places, the later in a list wins.
 *
 * @param block compared by identity, and never changed
 * @param base what their URLs are relative to, if not the document
 * @param context how far inside shadow trees they come from, seen from the element's own tree
 */
record MatchedBlock(
    DeclarationBlock block, @Nullable UrlRecord base, Origin origin, int context, int layer) {
  /** Where declarations come from, the weakest first. */
  enum Origin {
    DEFAULT,
    AUTHOR
  }

  /** The layer of a {@code style} attribute, which wins whether it is important or not. */
  static final int INLINE = Integer.MAX_VALUE;

  /** The order of normal declarations, the weakest first. */
  static final Comparator<MatchedBlock> NORMAL =
      (one, other) -> {
        if (one.origin != other.origin) {
          return one.origin.compareTo(other.origin);
        }
        return one.context != other.context
            ? Integer.compare(other.context, one.context)
            : Integer.compare(one.layer, other.layer);
      };

  /** The order of important declarations, the weakest first. */
  static final Comparator<MatchedBlock> IMPORTANT =
      (one, other) -> {
        boolean byInline =
            one.origin == other.origin
                && one.context == other.context
                && (one.layer == INLINE || other.layer == INLINE);
        return byInline ? NORMAL.compare(one, other) : NORMAL.compare(other, one);
      };

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MatchedBlock that
        && block == that.block
        && NORMAL.compare(this, that) == 0
        && Objects.equals(base, that.base);
  }

  @Override
  public int hashCode() {
    return block.hashCode() + layer;
  }
}
