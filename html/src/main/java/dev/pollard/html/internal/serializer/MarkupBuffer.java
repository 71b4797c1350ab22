package dev.pollard.html.internal.serializer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers output with little copying. Short strings go through a small buffer, long ones are kept
 * as they are, and all are joined once; a {@link StringBuilder} would copy a page several times.
 */
final class MarkupBuffer {
  private static final int LONG = 256;
  private static final int LARGEST_BUFFER = 4096;

  private final List<String> parts = new ArrayList<>();
  private char[] buffer = new char[LONG];
  private int used;

  MarkupBuffer append(char c) {
    makeRoom(1);
    buffer[used++] = c;
    return this;
  }

  MarkupBuffer append(String text) {
    if (text.length() > LONG) {
      flush();
      parts.add(text);
    } else {
      makeRoom(text.length());
      text.getChars(0, text.length(), buffer, used);
      used += text.length();
    }
    return this;
  }

  /** Appends the text unless some character of it {@linkplain #needsCare needs care}. */
  boolean appendIfPlain(String text) {
    int length = text.length();
    if (length > LONG) {
      return false;
    }
    makeRoom(length);
    text.getChars(0, length, buffer, used);
    for (int i = used; i < used + length; i++) {
      if (needsCare(buffer[i])) {
        return false;
      }
    }
    used += length;
    return true;
  }

  /** Whether some writer escapes the character somewhere. One comparison and one shift decide. */
  static boolean needsCare(char c) {
    long low = 1L << '&' | 1L << '<' | 1L << '>' | 1L << '"' | 1L << '\r';
    return c < Long.SIZE ? (low >>> c & 1) != 0 : c == '\u00A0';
  }

  /** Hands over what has filled the buffer so far; with {@code all}, the rest too. */
  void drainTo(Appendable sink, boolean all) throws IOException {
    if (all) {
      flush();
    }
    for (String part : parts) {
      sink.append(part);
    }
    parts.clear();
  }

  @Override
  public String toString() {
    flush();
    return parts.size() == 1 ? parts.get(0) : String.join("", parts);
  }

  private void makeRoom(int length) {
    if (length > buffer.length - used) {
      flush();
      buffer = buffer.length < LARGEST_BUFFER ? new char[buffer.length * 4] : buffer;
    }
  }

  private void flush() {
    if (used > 0) {
      parts.add(new String(buffer, 0, used));
      used = 0;
    }
  }
}
