package dev.pollard.dom.internal.xml;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.ElementStream;
import dev.pollard.dom.xml.XmlLimits;
import dev.pollard.webidl.DOMException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Parses XML a piece at a time, for an {@link ElementStream}. */
public final class PiecewiseXml implements ElementStream.Parser {

  private final Document document;
  private final XmlInput in;
  private final XmlTreeBuilder builder;
  private final XmlReader reader;

  /** Held back until the matches that come before it have been taken. */
  private @Nullable RuntimeException fault;

  public PiecewiseXml(Document document, Reader text, XmlLimits limits, boolean lenient) {
    this.document = document;
    this.in = new XmlInput(text, limits.getMaxInputLength(), lenient);
    this.builder = new XmlTreeBuilder(document);
    this.reader = new XmlReader(in, limits, builder, Runnable::run);
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public boolean advance() {
    if (fault != null) {
      throw fault;
    }
    long read = in.charactersRead();
    try {
      // A piece lasts until more is read. It never ends inside an entity, so that one expansion
      // cannot outlast its limits.
      while (in.charactersRead() == read || in.entityDepth() > 0) {
        if (!reader.readToken()) {
          return false;
        }
      }
    } catch (DOMException | UncheckedIOException e) {
      fault = e;
    }
    return true;
  }

  @Override
  public Collection<? extends Node> openNodes() {
    return builder.openNodes();
  }

  @Override
  public void released() {
    reader.release();
  }
}
