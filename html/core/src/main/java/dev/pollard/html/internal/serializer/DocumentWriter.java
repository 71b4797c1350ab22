package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.WriteOptions;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.MetaCharset;
import dev.pollard.html.internal.parser.DecodedHtml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes HTML for parsing again, which takes a few steps that {@code innerHTML} leaves out. */
public final class DocumentWriter extends HtmlSerializer {

  /** The encoding that the text is headed for, or null if it stays text. */
  private final @Nullable Encoding encoding;

  private final @Nullable Appendable sink;
  private final CharacterCheck characters;

  /** The check that goes along with the writing, if one does. */
  private final @Nullable Representability check;

  private final @Nullable Indentation indentation;
  private @Nullable Element undeclaredHead;
  private boolean pastPlaintext;

  private DocumentWriter(
      WriteOptions options, @Nullable Encoding encoding, @Nullable Appendable sink) {
    super(shadow -> true);
    this.encoding = encoding;
    this.sink = sink;
    this.characters = new CharacterCheck(options.getStrict(), encoding);
    this.check = options.getStrict() && sink == null ? new Representability() : null;
    this.indentation = options.getIndent() == 0 ? null : new Indentation(options.getIndent(), out);
  }

  public static String toText(Node node, WriteOptions options) {
    PreservedSource source = PreservedSource.of(node, options);
    return source != null
        ? source.toText()
        : new DocumentWriter(options, null, null).checkedText(node);
  }

  public static void stream(Node node, WriteOptions options, Appendable sink) throws IOException {
    PreservedSource source = PreservedSource.of(node, options);
    if (source != null) {
      sink.append(source.toText());
      return;
    }
    DocumentWriter writer = new DocumentWriter(options, null, sink);
    // What has reached a sink cannot be taken back, so the checks come first.
    if (options.getStrict()) {
      new Representability().walk(node, hasOwnMarkup(node));
      writer.characters.walk(node, hasOwnMarkup(node));
    }
    try {
      writer.write(node).drainTo(sink, true);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * The node's bytes in the given encoding, or by default in UTF-8 or that of a preserved source.
   */
  public static byte[] toBytes(Node node, WriteOptions options, @Nullable Encoding given) {
    PreservedSource source = PreservedSource.of(node, options);
    if (source != null) {
      return source.toBytes(given);
    }
    Encoding encoding = Objects.requireNonNullElse(given, Encoding.UTF_8);
    DocumentWriter writer = new DocumentWriter(options, encoding, null);
    if (encoding.isUtf16()) {
      writer.out.append('\uFEFF');
    } else if (encoding != Encoding.UTF_8
        && node instanceof Document document
        && Traversal.find(document, DocumentWriter::declaresEncoding) == null) {
      // Undeclared UTF-8 can be recognized; other encodings cannot.
      writer.undeclaredHead =
          document.getHead() != null ? document.getHead() : document.getDocumentElement();
    }
    String text = writer.checkedText(node);
    return encoding.isUtf16()
        ? text.getBytes(
            encoding == Encoding.UTF_16LE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE)
        : encoding.encode(withReferences(text, encoding));
  }

  /**
   * An encoder's own fallback misses what it maps to a look-alike, as Shift_JIS does the yen sign.
   */
  private static String withReferences(String text, Encoding encoding) {
    if (encoding == Encoding.UTF_8) {
      return text;
    }
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              if (c < 0x80 || encoding.canRepresent(c)) {
                safe.appendCodePoint(c);
              } else {
                safe.append("&#").append(c).append(';');
              }
            });
    return safe.toString();
  }

  private static boolean hasOwnMarkup(Node node) {
    return !(node instanceof ShadowRoot);
  }

  private String checkedText(Node node) {
    String text = write(node).toString();
    if (characters.suspects(text)) {
      characters.walk(node, hasOwnMarkup(node));
    }
    return text;
  }

  private MarkupBuffer write(Node node) {
    if (node instanceof Attr) {
      throw new IllegalArgumentException("serialize: an attribute has no markup of its own");
    }
    walk(node, hasOwnMarkup(node));
    return out;
  }

  @Override
  void open(Node node) {
    if (check != null) {
      check.open(node);
    }
    if (indentation != null && !indentation.before(node)) {
      return;
    }
    super.open(node);
    if (node == undeclaredHead && encoding != null) {
      out.append("<meta charset=\"").append(encoding.getName()).append("\">");
    }
    // The parser drops a newline just after these start tags.
    if ((Tree.is(node, "pre") || Tree.is(node, "textarea") || Tree.is(node, "listing"))
        && startsWithNewline(node)) {
      out.append('\n');
    }
  }

  @Override
  void close(Node node) {
    // After a <plaintext>, end tags would be read as more of its text.
    pastPlaintext |= Tree.is(node, "plaintext");
    if (!pastPlaintext) {
      if (indentation != null) {
        indentation.beforeEnd(node);
      }
      super.close(node);
    }
    if (check != null) {
      check.close(node);
    }
    if (sink != null) {
      drain(sink);
    }
  }

  private void drain(Appendable sink) {
    try {
      out.drainTo(sink, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  void text(Text text) {
    if (indentation == null || holdsRawText(text.getParentNode())) {
      super.text(text);
    } else {
      escape(indentation.trimmed(text), false);
    }
  }

  @Override
  void doctype(DocumentType doctype) {
    out.append("<!DOCTYPE ").append(doctype.getName());
    // Without its identifiers, an old page would leave quirks mode.
    if (!doctype.getPublicId().isEmpty()) {
      quote(" PUBLIC ", doctype.getPublicId());
    }
    if (!doctype.getSystemId().isEmpty()) {
      quote(doctype.getPublicId().isEmpty() ? " SYSTEM " : " ", doctype.getSystemId());
    }
    out.append('>');
  }

  @Override
  void attribute(Element element, Name name, String value) {
    if (encoding == null
        || !Tree.is(element, "meta")
        || !namesOther(encoding, element, name, value)) {
      super.attribute(element, name, value);
    } else {
      super.attribute(
          element,
          name,
          name.is("charset") ? encoding.getName() : "text/html; charset=" + encoding.getName());
    }
  }

  @Override
  @Nullable String reference(char c, boolean inAttribute) {
    // The parser would turn a bare carriage return into a line feed.
    return c == '\r' ? "&#13;" : super.reference(c, inAttribute);
  }

  private void quote(String before, String identifier) {
    char quote = identifier.indexOf('"') < 0 ? '"' : '\'';
    out.append(before).append(quote).append(identifier).append(quote);
  }

  private static boolean startsWithNewline(Node element) {
    Node child = element.getFirstChild();
    while (child instanceof Text text && text.getLength() == 0) {
      child = child.getNextSibling();
    }
    return child instanceof Text text && text.getData().startsWith("\n");
  }

  static boolean declaresEncoding(Element element) {
    return Tree.is(element, "meta") && DecodedHtml.declaredBy(element) != null;
  }

  /** Whether this attribute of a {@code <meta>} claims another encoding than the real one. */
  private static boolean namesOther(Encoding real, Element meta, Name name, String value) {
    if (name.is("charset")) {
      return Encoding.forLabel(value) != real;
    }
    return name.is("content")
        && MetaCharset.declaredBy(null, Tree.attribute(meta, "http-equiv"), value) != null
        && MetaCharset.fromContent(value) != real;
  }
}
