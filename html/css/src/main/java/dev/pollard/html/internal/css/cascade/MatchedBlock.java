package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.url.UrlRecord;
import org.jspecify.annotations.Nullable;

/**
 * Declarations that apply to an element, with their place in the <a
 * href="https://drafts.csswg.org/css-cascade/#cascade-sort">cascade's order</a>.
 *
 * @param base what their URLs are relative to, if not the document
 * @param context how far inside shadow trees they come from, seen from the element's own tree
 */
record MatchedBlock(
    DeclarationBlock block,
    @Nullable UrlRecord base,
    boolean author,
    int context,
    int layer,
    int specificity,
    int order) {
  /** The layer of a {@code style} attribute, which wins whether it is important or not. */
  static final int INLINE = Integer.MAX_VALUE;

  /** Whether a declaration here beats one of the same importance in the other. */
  boolean beats(MatchedBlock other, boolean important) {
    if (author != other.author) {
      return author != important;
    }
    if (context != other.context) {
      return (context < other.context) != important;
    }
    if (layer != other.layer) {
      return (layer > other.layer) != (important && layer != INLINE && other.layer != INLINE);
    }
    return specificity != other.specificity ? specificity > other.specificity : order > other.order;
  }

  boolean sharesLayerWith(MatchedBlock other) {
    return author == other.author && context == other.context && layer == other.layer;
  }
}
