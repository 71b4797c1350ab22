package dev.pollard.html.internal.serializer;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.ScalarValues;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Refuses a tree with a character that HTML, or the encoding, has no way to write. */
final class CharacterCheck extends MarkupWalk {
  private final boolean strict;
  private final @Nullable Encoding encoding;

  CharacterCheck(boolean strict, @Nullable Encoding encoding) {
    super(shadow -> true);
    this.strict = strict;
    this.encoding = encoding;
  }

  /**
   * Whether the tree that gave this markup needs the walk. One search of the finished text is far
   * cheaper than one of each string in the tree, and nearly always finds nothing.
   */
  boolean suspects(String markup) {
    if (strict && markup.indexOf('\0') >= 0) {
      return true;
    }
    if (encoding == Encoding.UTF_8) {
      return !ScalarValues.of(markup).equals(markup);
    }
    return encoding != null;
  }

  @Override
  void open(Node node) {
    if (node instanceof Element element) {
      check(element, HtmlSerializer.tagName(element), false);
      Name[] names = Tree.attributeNames(element);
      String[] values = Tree.attributeValues(element);
      for (int i = 0; i < names.length; i++) {
        check(element, names[i].qualifiedName, false);
        check(element, values[i], true);
      }
    } else if (node instanceof CharacterData data) {
      check(
          node,
          data.getData(),
          node instanceof Text && !HtmlSerializer.holdsRawText(node.getParentNode()));
    } else if (node instanceof DocumentType doctype) {
      check(node, doctype.getName() + doctype.getPublicId() + doctype.getSystemId(), false);
    }
  }

  @Override
  void close(Node node) {}

  private void check(Node node, String text, boolean escapable) {
    if (strict && text.indexOf('\0') >= 0) {
      throw Refusal.of(node, "holds U+0000");
    }
    for (int i = 0; encoding != null && i < text.length(); i++) {
      if (text.charAt(i) < 0x80 && encoding != Encoding.ISO_2022_JP) {
        continue;
      }
      int c = text.codePointAt(i);
      i += Character.charCount(c) - 1;
      boolean surrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
      // A reference to one of the C1 controls, or to the escape characters, would not give it back.
      boolean referable = escapable && c >= 0xA0;
      if (surrogate || !(referable || encoding.isUtf16() || encoding.canRepresent(c))) {
        throw Refusal.of(
            node,
            String.format(
                Locale.ROOT,
                "holds U+%04X, which cannot be written there in %s",
                c,
                encoding.getName()));
      }
    }
  }
}
