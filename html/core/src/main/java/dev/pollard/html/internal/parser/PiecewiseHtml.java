package dev.pollard.html.internal.parser;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.ElementStream;
import dev.pollard.dom.internal.HeapRoom;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.encoding.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses HTML a piece at a time, for an {@link ElementStream}. */
public final class PiecewiseHtml implements ElementStream.Parser {
  /**
   * Once this much is held, pieces grow with it, so that a long token is not read over and over.
   */
  private static final int LONG = 1 << 17;

  private static final int PIECE = 1 << 15;

  private final Document document;
  private final InputStream in;
  private final PieceDecoder decoder;
  private final DomBuilder builder;
  private final HtmlParser parser;
  private boolean started;
  private boolean ended;
  private boolean sawBase;

  public PiecewiseHtml(
      Document document, InputStream in, @Nullable Encoding given, ParseOptions options) {
    this.document = document;
    this.in = in;
    this.decoder =
        new PieceDecoder(
            start -> DecodedHtml.decode(start, given, null, options.getLimits()).encoding(), PIECE);
    this.builder = new DomBuilder(document, null, options);
    this.parser = new HtmlParser(builder, options.getLimits());
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public boolean advance() throws IOException {
    long held = parser.charactersHeld();
    if (held > HeapRoom.inputLength()) {
      throw HeapRoom.refusal("stream");
    }
    // The first piece is a full one, since the encoding is chosen from it.
    byte[] piece = read(!started ? PIECE : held < LONG ? 0 : (int) (held / 4));
    started = true;
    parser.append(decoder.decode(piece, ended));
    Tree.state(document).encoding = decoder.encoding().getName();
    if (ended) {
      parser.finish();
    } else {
      parser.runWholeTokens();
    }
    // The element is about to be dropped, so the document takes its URL over.
    if (!sawBase && document.querySelector("base[href]") != null) {
      sawBase = true;
      DocumentURLs.setUrl(document, DocumentURLs.base(document));
    }
    return !ended;
  }

  /** What has arrived, but at least so many bytes unless the input ends. */
  private byte[] read(int least) throws IOException {
    byte[] buffer = new byte[Math.max(PIECE, least)];
    int length = 0;
    do {
      int count = in.read(buffer, length, buffer.length - length);
      ended = count < 0;
      length += Math.max(0, count);
    } while (!ended && length < least);
    return length == buffer.length ? buffer : Arrays.copyOf(buffer, length);
  }

  @Override
  public Collection<? extends Node> openNodes() {
    List<Node> open = new ArrayList<>(builder.openNodes());
    open.add(document);
    // Until the body starts, the parser puts metadata in a head that has ended.
    Element root = document.getDocumentElement();
    Element last = root == null ? null : root.getLastElementChild();
    if (last != null && Tree.is(last, "head")) {
      open.add(last);
    }
    return open;
  }

  @Override
  public void released() {
    parser.release();
  }
}
