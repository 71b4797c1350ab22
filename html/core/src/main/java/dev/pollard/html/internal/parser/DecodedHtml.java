package dev.pollard.html.internal.parser;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.MetaCharset;
import dev.pollard.html.internal.encoding.SniffedEncoding;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * An HTML document's bytes as text, in the encoding that a browser ends up with.
 *
 * <p>A browser that meets a late {@code <meta>} starts again. Here a trial parse up to that element
 * settles the encoding first, so that no script runs twice.
 */
public final class DecodedHtml {
  private final byte[] bytes;
  private final Encoding encoding;
  private @Nullable String text;
  private @Nullable Utf8Markup undecoded;

  private DecodedHtml(byte[] bytes, Encoding encoding) {
    this.bytes = bytes;
    this.encoding = encoding;
  }

  /**
   * Settles the encoding of the bytes, which are kept and must not change.
   *
   * @param given the caller's or the transport's encoding
   * @param parent the encoding of a frame's same-origin parent
   * @param limits those of the real parse, which the trial keeps to as well
   */
  public static DecodedHtml decode(
      byte[] bytes, @Nullable Encoding given, @Nullable Encoding parent, ParseLimits limits) {
    SniffedEncoding sniffed = SniffedEncoding.ofHtml(bytes, given, parent);
    DecodedHtml html = new DecodedHtml(bytes, sniffed.encoding());
    if (sniffed.certain()) {
      return html;
    }
    Utf8Markup undecoded = html.undecoded();
    Encoding declared = findDeclared(undecoded != null ? undecoded.text : html.text(), limits);
    return declared == null || declared == html.encoding ? html : new DecodedHtml(bytes, declared);
  }

  public Encoding encoding() {
    return encoding;
  }

  public String text() {
    if (text == null) {
      text = encoding.decode(bytes);
    }
    return text;
  }

  /** The bytes in a form that the parser reads faster than {@link #text}, if they are UTF-8. */
  @Nullable Utf8Markup undecoded() {
    if (undecoded == null && encoding == Encoding.UTF_8) {
      undecoded = new Utf8Markup(bytes);
    }
    return undecoded;
  }

  /** The encoding that a {@code <meta>} declares, or null. */
  public static @Nullable Encoding declaredBy(Element meta) {
    return MetaCharset.declaredBy(
        Tree.attribute(meta, "charset"),
        Tree.attribute(meta, "http-equiv"),
        Tree.attribute(meta, "content"));
  }

  private static @Nullable Encoding findDeclared(String text, ParseLimits limits) {
    HtmlParser trial = null;
    int parsed = 0;
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (!Ascii.startsWithIgnoreCase(text, "meta", at + 1)) {
        continue;
      }
      int end = text.indexOf('<', at + 1);
      end = end < 0 ? text.length() : end;
      if (Ascii.toLower(text.substring(at, end)).contains("charset")) {
        trial =
            trial != null
                ? trial
                : new HtmlParser(
                    HtmlSupport.get().createHtmlDocument(),
                    ParseOptions.builder().limits(limits).build());
        trial.append(text.substring(parsed, end));
        parsed = end;
        while (trial.run() != null) {
          // The trial runs no script.
        }
        Element meta = trial.encodingDeclaration();
        if (meta != null) {
          return declaredBy(meta);
        }
      }
    }
    return null;
  }
}
