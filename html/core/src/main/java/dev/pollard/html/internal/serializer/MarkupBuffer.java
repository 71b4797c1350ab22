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

  private static final boolean[] NEEDS_CARE = new boolean[256];

  static {
    for (char c : "&<>\"\r\u00A0".toCharArray()) {
      NEEDS_CARE[c] = true;
    }
  }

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

  /**
   * Appends the text from the offset up to the first character that some writer escapes, and
   * returns where that is, or else the text's length.
   */
  int appendPlain(String text, int from) {
    for (int start = from; start < text.length(); start += LONG) {
      int length = Math.min(LONG, text.length() - start);
      makeRoom(length);
      char[] chars = buffer;
      int shift = used - start;
      for (int i = start; i < start + length; i++) {
        char c = text.charAt(i);
        if (NEEDS_CARE[c & 0xFF] && c <= 0xFF) {
          used = i + shift;
          return i;
        }
        chars[i + shift] = c;
      }
      used += length;
    }
    return text.length();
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
