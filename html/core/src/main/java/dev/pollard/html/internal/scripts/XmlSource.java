package dev.pollard.html.internal.scripts;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.xml.XmlParser;
import org.jspecify.annotations.Nullable;

/** XML that is being parsed. */
final class XmlSource implements TreeSource {
  private final XmlParser parser;

  XmlSource(XmlParser parser) {
    this.parser = parser;
  }

  @Override
  public @Nullable Element run() {
    return parser.runUntilScript();
  }

  @Override
  public int scriptLine() {
    return parser.line();
  }
}
