package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.sheets.InlineStyle;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.LruCache;
import dev.pollard.html.internal.css.values.ParsedText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declarations that attributes stand for. Equal texts give one block, so that styles are
 * shared.
 */
final class AttributeStyles {
  private static final int MAX_CHARACTERS = 1 << 20;

  private final LruCache<String, DeclarationBlock> inline =
      new LruCache<>(MAX_CHARACTERS, AttributeStyles::weight);
  private final LruCache<List<String>, DeclarationBlock> hints =
      new LruCache<>(
          MAX_CHARACTERS, pairs -> pairs.stream().mapToInt(AttributeStyles::weight).sum());

  private static int weight(String text) {
    return 100 + text.length();
  }

  @Nullable DeclarationBlock inlineStyle(Element element) {
    String text = Tree.attribute(element, "style");
    return text == null ? null : inline.get(text, unused -> InlineStyle.snapshot(element, text));
  }

  @Nullable DeclarationBlock hints(Element element) {
    List<String> pairs = PresentationalHints.of(element);
    return pairs.isEmpty() ? null : hints.get(pairs, AttributeStyles::parse);
  }

  private static DeclarationBlock parse(List<String> pairs) {
    DeclarationBlock block = new DeclarationBlock();
    for (int i = 0; i < pairs.size(); i += 2) {
      block.append(ParsedText.declarations(pairs.get(i), pairs.get(i + 1), true));
    }
    return block;
  }
}
