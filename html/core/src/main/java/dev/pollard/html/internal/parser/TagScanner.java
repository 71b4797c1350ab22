package dev.pollard.html.internal.parser;

import dev.pollard.html.ParseLimits;
import dev.pollard.vendor.htmlparser.impl.AttributeName;
import dev.pollard.vendor.htmlparser.impl.ElementName;
import dev.pollard.vendor.htmlparser.impl.HtmlAttributes;
import dev.pollard.vendor.htmlparser.impl.Tokens;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashSet;
import java.util.Set;
import org.xml.sax.SAXException;

/** Reads one whole start or end tag, however its attributes are written. */
final class TagScanner {
  static final int CUT_OFF = -1;

  /** Up to this many attributes, a search finds a repeated name faster than a set does. */
  private static final int FEW = 16;

  final HtmlAttributes attributes = new HtmlAttributes(AttributeName.HTML);
  ElementName name = ElementName.HTML;
  boolean selfClosing;

  private final ParseLimits limits;
  private final Set<String> laterNames = new HashSet<>();

  TagScanner(ParseLimits limits) {
    this.limits = limits;
  }

  /** Reads from the name's first letter. Returns the offset after the tag, or {@link #CUT_OFF}. */
  int scan(Input input, int start) throws SAXException {
    if (attributes.getLength() >= FEW) {
      laterNames.clear();
    }
    Tokens.clear(attributes);
    int at = start;
    long key = 0;
    for (int c = input.at(at); !endsName(c); c = input.at(++at)) {
      key = NameTable.extend(key, c);
    }
    name = NameTable.tag(input, start, at, key);
    selfClosing = false;
    while (at != CUT_OFF) {
      int c = input.at(at);
      if (c == '>') {
        return at + 1;
      }
      if (c == Input.END) {
        break;
      }
      selfClosing = c == '/';
      at = selfClosing || Ascii.isWhitespace(c) ? at + 1 : attribute(input, at);
    }
    return CUT_OFF;
  }

  static boolean endsName(int c) {
    return c <= '>' && (c == '>' || c == '/' || c == Input.END || Ascii.isWhitespace(c));
  }

  private int attribute(Input input, int start) throws SAXException {
    int at = start;
    long key = 0;
    int c = input.at(at);
    do {
      key = NameTable.extend(key, c);
      c = input.at(++at);
    } while (c != '=' && !endsName(c));
    AttributeName attribute = NameTable.attribute(input, start, at, key);
    if (c != '=') {
      at = Ascii.skipWhitespace(input.text, at);
      if (input.at(at) != '=') {
        add(attribute, "");
        return at;
      }
    }
    return value(input, Ascii.skipWhitespace(input.text, at + 1), attribute);
  }

  private int value(Input input, int start, AttributeName attribute) throws SAXException {
    int c = input.at(start);
    if (c == '"' || c == '\'') {
      int close = input.text.indexOf(c, start + 1);
      if (close < 0) {
        return CUT_OFF;
      }
      add(attribute, input.decoded(start + 1, close, true));
      return close + 1;
    }
    int end = start;
    while (c > '>' || !(c == '>' || c == Input.END || Ascii.isWhitespace(c))) {
      c = input.at(++end);
    }
    add(attribute, input.decoded(start, end, true));
    return end;
  }

  private void add(AttributeName attribute, String value) throws SAXException {
    int count = attributes.getLength();
    if (count < FEW ? Tokens.contains(attributes, attribute) : isRepeatedAmongMany(attribute)) {
      return;
    }
    if (count == limits.getMaxAttributes()) {
      throw Refusals.tooManyAttributes(name.getName(), limits);
    }
    Tokens.add(attributes, attribute, value);
  }

  private boolean isRepeatedAmongMany(AttributeName attribute) {
    for (int i = laterNames.size(); i < FEW; i++) {
      laterNames.add(attributes.getLocalNameNoBoundsCheck(i));
    }
    return !laterNames.add(attribute.getLocal(AttributeName.HTML));
  }
}
