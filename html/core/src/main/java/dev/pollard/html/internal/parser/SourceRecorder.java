package dev.pollard.html.internal.parser;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.internal.parser.SourceLayout.Span;
import dev.pollard.vendor.htmlparser.impl.ElementName;
import dev.pollard.vendor.htmlparser.impl.HtmlAttributes;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/**
 * A builder that also fills a {@link SourceLayout}, by watching what each token does to the tree.
 */
final class SourceRecorder extends DomBuilder {
  /** Text that the tree builder has added to a node. */
  private record Addition(Text node, String data) {}

  private final SourceLayout layout;
  private final Document document;
  private final List<Addition> additions = new ArrayList<>();
  private int tokenStart;

  /** Where the text since the last token of another kind starts. */
  private int textStart;

  private boolean inStartTag;
  private @Nullable String endTagName;
  private @Nullable Element created;
  private @Nullable Element ended;
  private @Nullable Node leaf;

  SourceRecorder(Document document, ParseOptions options, SourceLayout layout) {
    super(document, null, options);
    this.document = document;
    this.layout = layout;
  }

  void tokenEnded(int offset) {
    Span span = new Span(tokenStart, Math.min(offset, layout.markup().length()), "");
    if (inStartTag && created != null && isTagOf(created)) {
      layout.startTags().put(created, span);
    } else if (endTagName != null) {
      Element element = ended != null ? ended : leftOpen(endTagName);
      if (element != null) {
        layout.endTags().putIfAbsent(element, span);
      }
    } else if (leaf != null) {
      layout.leaves().put(leaf, List.of(span));
    }
    if (inStartTag || endTagName != null || leaf != null) {
      locateText(tokenStart);
      textStart = span.end();
    }
    tokenStart = span.end();
    inStartTag = false;
    endTagName = null;
    created = null;
    ended = null;
    leaf = null;
  }

  void inputEnded() {
    tokenEnded(layout.markup().length());
    locateText(layout.markup().length());
  }

  /** A tag that is ignored may still make the parser imply other elements. */
  private boolean isTagOf(Element element) {
    String name = element.getLocalName();
    return Ascii.startsWithIgnoreCase(layout.markup(), name, tokenStart + 1) || name.equals("img");
  }

  /** The parser keeps these two open after their end tags, for whatever still follows. */
  private @Nullable Element leftOpen(String name) {
    return switch (name) {
      case "body" -> document.getBody();
      case "html" -> document.getDocumentElement();
      default -> null;
    };
  }

  /**
   * Finds the pieces that the additions came from. The tree builder may drop white space at the
   * start of a text, or give that to another node than the rest.
   */
  private void locateText(int end) {
    if (additions.isEmpty()) {
      return;
    }
    Text first = additions.get(0).node;
    Spelling spelling =
        new Spelling(
            layout.markup(),
            textStart,
            end,
            first.getParentNode() instanceof Element parent && Tree.type(parent).holdsRawText
                ? Spelling.Place.RAW_TEXT
                : Spelling.Place.TEXT);
    String all = additions.stream().map(Addition::data).collect(Collectors.joining());
    int at = spelling.text().length() - all.length();
    if (!spelling.text().endsWith(all) || !spelling.canCutAt(at)) {
      // A NUL or a CDATA section is in the way, so the text can only be replaced as a whole.
      addPiece(first, new Span(textStart, end, all));
    } else {
      for (Addition addition : additions) {
        int start = spelling.markupOffset(at);
        at += addition.data.length();
        addPiece(addition.node, new Span(start, spelling.markupOffset(at), addition.data));
      }
    }
    additions.clear();
  }

  private void addPiece(Text node, Span piece) {
    layout.leaves().computeIfAbsent(node, unused -> new ArrayList<>(1)).add(piece);
  }

  @Override
  void beforeStartTag(Input input, int start, int end) throws SAXException {
    super.beforeStartTag(input, start, end);
    inStartTag = true;
  }

  @Override
  void takeEndTag(ElementName name) throws SAXException {
    endTagName = name.getName();
    super.takeEndTag(name);
  }

  @Override
  protected Element createElement(
      String namespace, String name, HtmlAttributes attributes, ParentNode parent) {
    Element element = super.createElement(namespace, name, attributes, parent);
    created = element;
    return element;
  }

  @Override
  protected void elementPopped(String namespace, String name, ParentNode node) {
    super.elementPopped(namespace, name, node);
    if (endTagName != null && Ascii.equalsIgnoreCase(name, endTagName)) {
      ended = node instanceof Element element ? element : ended;
    }
  }

  @Override
  void insertText(String data, ParentNode parent, @Nullable Node before) {
    super.insertText(data, parent, before);
    if ((before == null ? parent.getLastChild() : before.getPreviousSibling()) instanceof Text text
        && !data.isEmpty()) {
      additions.add(new Addition(text, data));
    }
  }

  @Override
  protected void appendComment(ParentNode parent, char[] buffer, int start, int length) {
    super.appendComment(parent, buffer, start, length);
    leaf = parent.getLastChild();
  }

  @Override
  protected void appendDoctypeToDocument(String name, String publicId, String systemId) {
    super.appendDoctypeToDocument(name, publicId, systemId);
    leaf = document.getDoctype();
  }
}
