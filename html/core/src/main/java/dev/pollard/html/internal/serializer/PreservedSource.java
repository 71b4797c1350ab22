package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.WriteOptions;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.parser.DecodedHtml;
import dev.pollard.html.internal.parser.HtmlParser;
import dev.pollard.html.internal.parser.SourceLayout;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The markup that a document was parsed from, for writing it back with only its edits changed.
 * Every result is parsed again and compared with the tree, so a wrong one is refused and never
 * written.
 */
public final class PreservedSource {
  private static final SparseField<Node, PreservedSource> OF_DOCUMENT = new SparseField<>();

  private final Document document;
  private final ParseOptions options;
  private final String markup;
  private final List<Mark> marks;
  private final SourceBytes bytes;

  /** The encoding that a {@code <meta>} named before any edit, or null. */
  private final @Nullable Encoding declared;

  /** The byte-order mark that a string started with, or nothing. */
  private final String prefix;

  private PreservedSource(
      Document document,
      String markup,
      String prefix,
      byte[] bytes,
      Encoding encoding,
      ParseOptions options) {
    this.prefix = prefix;
    this.document = document;
    this.options =
        ParseOptions.builder()
            .limits(options.getLimits())
            .declarativeShadowRoots(options.getDeclarativeShadowRoots())
            .build();
    this.markup = markup;
    this.marks = Mark.all(document, SourceLayout.parse(document, markup, options));
    this.declared = declaredIn(document);
    this.bytes = new SourceBytes(bytes, encoding, declared != null || options.getCharset() != null);
  }

  private static @Nullable Encoding declaredIn(Document document) {
    Element meta = Traversal.find(document, DocumentWriter::declaresEncoding);
    return meta == null ? null : DecodedHtml.declaredBy(meta);
  }

  /** Parses a string into an empty document, and keeps it there. */
  public static void parse(Document document, String text, ParseOptions options) {
    String prefix = text.startsWith("\uFEFF") ? "\uFEFF" : "";
    String markup = text.substring(prefix.length());
    OF_DOCUMENT.set(
        document,
        new PreservedSource(
            document, markup, prefix, Encoding.UTF_8.encode(text), Encoding.UTF_8, options));
  }

  /** Parses decoded bytes into an empty document, and keeps a copy of them there. */
  public static void parse(
      Document document, byte[] bytes, DecodedHtml decoded, ParseOptions options) {
    OF_DOCUMENT.set(
        document,
        new PreservedSource(
            document, decoded.text(), "", bytes.clone(), decoded.encoding(), options));
  }

  /**
   * The source to write the node from; null unless it is such a document and is not to be indented.
   */
  static @Nullable PreservedSource of(Node node, WriteOptions options) {
    return options.getIndent() == 0 ? OF_DOCUMENT.get(node) : null;
  }

  String toText() {
    return prefix + Patch.apply(changes(changes -> Patch.apply(changes, markup)), markup);
  }

  /**
   * The bytes, in the source's encoding.
   *
   * @param wanted the encoding that the caller asked for, if any
   */
  byte[] toBytes(@Nullable Encoding wanted) {
    if (wanted != null && wanted != bytes.encoding) {
      throw new IllegalArgumentException(
          "write: the preserved source is in "
              + bytes.encoding.getName()
              + "; to have "
              + wanted.getName()
              + ", write cloneNode(true), which is serialized afresh");
    }
    byte[] patched =
        bytes.patched(
            markup, changes(changes -> bytes.encoding.decode(bytes.patched(markup, changes))));
    ensureReadable(patched);
    return patched;
  }

  /** Refuses bytes that an edited {@code <meta>} would have a reader decode as other text. */
  private void ensureReadable(byte[] patched) {
    Encoding named = declaredIn(document);
    if (named != null
        && named != declared
        && !named.decode(patched).equals(bytes.encoding.decode(patched))) {
      throw new DOMException(
          "write: a <meta> now names "
              + named.getName()
              + ", but the preserved source is in "
              + bytes.encoding.getName()
              + "; cloneNode(true) gives a copy that is serialized afresh",
          DOMException.INVALID_STATE_ERROR);
    }
  }

  /**
   * The smallest changes that give the tree, or else more careful ones.
   *
   * @param result gives the markup that a reader of the output would see
   */
  private List<Patch.Change> changes(Function<List<Patch.Change>, String> result) {
    List<Step> steps = Step.through(document);
    Node wrong = document;
    for (boolean careful : List.of(false, true)) {
      List<Patch.Change> changes = new SourceDiff(markup, marks, careful).changesFor(steps);
      Document parsed = HtmlSupport.get().createHtmlDocument();
      new HtmlParser(parsed, options).parseAll(result.apply(changes));
      wrong = TreeComparison.firstDifference(steps, Step.through(parsed));
      if (wrong == null) {
        return changes;
      }
    }
    throw Refusal.of(
        wrong,
        "would not parse back as it is from the preserved source; cloneNode(true) gives a copy"
            + " that is serialized afresh");
  }
}
