package dev.pollard.dom.internal.xml;

import dev.pollard.dom.internal.HeapRoom;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The characters of an XML document, with line ends normalized, or of an entity being expanded. It
 * knows the line and column, and so makes the parser's errors.
 */
final class XmlInput {
  /** What is peeked at the end of the document, and at the end of an entity. */
  static final int END = -1;

  /** Ends the message of each error that lenient parsing forgives. */
  static final String LENIENT_HINT = "; the option lenient reads it anyway";

  private record Suspended(String entity, CharBuffer rest) {}

  private final Reader reader;
  private final int maxLength;
  private final boolean lenient;
  private final Deque<Suspended> suspended = new ArrayDeque<>();
  private final Set<String> openEntities = new HashSet<>();
  private char[] buffer = new char[4096];
  private int position;
  private int limit;
  private char lastRead;
  private long charactersRead;
  private long released;
  private int line = 1;
  private int column = 1;

  /** What is wrong with the character after the buffer's last, to be reported on getting there. */
  private @Nullable String faultAhead;

  XmlInput(Reader reader, int maxLength, boolean lenient) {
    this.reader = reader;
    this.maxLength = maxLength;
    this.lenient = lenient;
  }

  /** Leaves the first characters, which the author did not write, out of the columns. */
  void hideColumns(int count) {
    column -= count;
  }

  int peek() {
    return position < limit ? buffer[position] : peek(0);
  }

  int peek(int ahead) {
    while (position + ahead >= limit) {
      if (!suspended.isEmpty() || !fill()) {
        return END;
      }
    }
    return buffer[position + ahead];
  }

  /** Takes the next character, which must not be the {@link #END}. */
  char next() {
    char c = buffer[position++];
    if (suspended.isEmpty()) {
      line += c == '\n' ? 1 : 0;
      column = c == '\n' ? 1 : column + 1;
    }
    return c;
  }

  boolean startsWith(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (peek(i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Steps over the text if it is next, and says whether it was. */
  boolean skip(String text) {
    boolean found = startsWith(text);
    for (int i = 0; found && i < text.length(); i++) {
      next();
    }
    return found;
  }

  void expect(String text) {
    if (!skip(text)) {
      throw missing("\"" + text + "\"");
    }
  }

  /** Returns whether there was any. */
  boolean skipSpace() {
    boolean found = false;
    while (Ascii.isWhitespace(peek())) {
      next();
      found = true;
    }
    return found;
  }

  void expectSpace() {
    if (!skipSpace()) {
      throw missing("a space");
    }
  }

  /** The length of the run of name characters that starts so far ahead. */
  int nameLength(int ahead) {
    int length = 0;
    for (int c = peek(ahead); isNamePart(c); c = peek(ahead + length)) {
      length++;
    }
    return length;
  }

  private static boolean isNamePart(int c) {
    return c >= 0x80
        ? Character.isSurrogate((char) c) || NameRules.isXmlNamePart(c)
        : Ascii.isAlphanumeric(c) || c == '-' || c == '_' || c == ':' || c == '.';
  }

  /** The text that starts so far ahead, which has been peeked at already. */
  String textAhead(int ahead, int length) {
    return new String(buffer, position + ahead, length);
  }

  /** Takes a run of name characters, which may start with any of them. */
  String nameToken() {
    int length = nameLength(0);
    if (length == 0) {
      throw missing("a name");
    }
    String token = textAhead(0, length);
    position += length;
    column += suspended.isEmpty() ? length : 0;
    return token;
  }

  String name() {
    String name = nameToken();
    if (!NameRules.isXmlName(name)) {
      throw error("\"" + name + "\" is not a name that XML allows");
    }
    return name;
  }

  /** Takes all up to the delimiter, and steps over that. */
  String until(String delimiter, String construct) {
    StringBuilder text = new StringBuilder();
    while (!skip(delimiter)) {
      if (peek() == END) {
        throw error("the input ends inside " + construct);
      }
      text.append(next());
    }
    return text.toString();
  }

  /** Takes a value in either kind of quotation marks, in which nothing is expanded. */
  String quoted(String construct) {
    if (peek() != '"' && peek() != '\'') {
      throw missing("a quoted value");
    }
    return until(String.valueOf(next()), construct);
  }

  /** Goes on with an entity's text, up to its {@link #END}. */
  void enterEntity(String name, String text) {
    if (!openEntities.add(name)) {
      throw error("the entity \"" + name + "\" refers to itself");
    }
    suspended.push(new Suspended(name, CharBuffer.wrap(buffer, position, limit - position)));
    buffer = text.toCharArray();
    position = 0;
    limit = buffer.length;
  }

  void leaveEntity() {
    Suspended outer = suspended.pop();
    openEntities.remove(outer.entity);
    buffer = outer.rest.array();
    position = outer.rest.position();
    limit = outer.rest.limit();
  }

  /** How many entities are being expanded. */
  int entityDepth() {
    return suspended.size();
  }

  int line() {
    return line;
  }

  long charactersRead() {
    return charactersRead;
  }

  /** The characters that count against the limit. */
  long charactersHeld() {
    return charactersRead - released;
  }

  void releaseAllBut(int held) {
    released = charactersRead - held;
  }

  /** Throws, unless parsing is lenient. */
  void forgive(String fault) {
    if (!lenient) {
      throw error(fault + LENIENT_HINT);
    }
  }

  DOMException error(String fault) {
    return new DOMException(locate(fault), DOMException.SYNTAX_ERROR);
  }

  DOMException missing(String what) {
    return error(
        peek() == END
            ? (suspended.isEmpty() ? "the input" : "an entity") + " ends in place of " + what
            : "there is \"" + (char) peek() + "\" in place of " + what);
  }

  QuotaExceededError pastLimit(String what, int most, String unit) {
    return new QuotaExceededError(locate(what + " than the limit of " + most + unit));
  }

  private String locate(String fault) {
    return "XML: line " + line + ", column " + Math.max(1, column) + ": " + fault;
  }

  /** Reads more, and returns false if there is none. */
  private boolean fill() {
    if (faultAhead != null) {
      while (position < limit) {
        next();
      }
      throw error(faultAhead + LENIENT_HINT);
    }
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    if (limit > buffer.length / 2) {
      buffer = Arrays.copyOf(buffer, buffer.length * 2);
    }
    int count;
    try {
      count = reader.read(buffer, limit, buffer.length - limit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (count < 0) {
      return false;
    }
    charactersRead += count;
    if (charactersHeld() > maxLength) {
      throw pastLimit("the input is longer", maxLength, " characters");
    }
    if (charactersHeld() > HeapRoom.inputLength()) {
      throw HeapRoom.refusal("XML");
    }
    accept(limit + count);
    return true;
  }

  /** Moves the limit over newly read characters, and normalizes and checks them. */
  private void accept(int end) {
    for (int from = limit; from < end; from++) {
      char c = buffer[from];
      char before = lastRead;
      lastRead = c;
      if (!lenient && Character.isHighSurrogate(before) != Character.isLowSurrogate(c)) {
        faultAhead = "there is half of a surrogate pair";
        return;
      }
      if (c == '\r' || c == '\n') {
        if (c == '\r' || before != '\r') {
          buffer[limit++] = '\n';
        }
      } else if (WellFormed.isCharacter(c) || Character.isSurrogate(c)) {
        buffer[limit++] = c;
      } else if (!lenient) {
        faultAhead = WellFormed.describeForbidden(c);
        return;
      } else if (c == '\f' || c == '\u000B') {
        buffer[limit++] = ' ';
      }
    }
  }
}
