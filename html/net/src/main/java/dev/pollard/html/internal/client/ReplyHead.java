package dev.pollard.html.internal.client;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.vendor.http.core.http.MessageConstraintException;
import dev.pollard.vendor.http.core.http.impl.io.SessionInputBufferImpl;
import dev.pollard.vendor.http.core.http.io.SessionInputBuffer;
import dev.pollard.vendor.http.core.util.CharArrayBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the status line and the headers of HTTP/1 as forgivingly as Chromium does. This takes the
 * place of HttpCore's parser, which refuses the whole reply for one bad line.
 *
 * @param reply with no body yet
 * @param modern whether the server speaks HTTP/1.1, and so knows chunks and keeps connections open
 */
public record ReplyHead(Reply reply, boolean modern) {
  static final int MOST_BYTES = 256 << 10;

  private static final Pattern STATUS_LINE =
      Pattern.compile(
          ".{0,4}?http(?:/(\\d\\.\\d))?[^ ]*+ *+(\\d*+) *+(.*)",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  /** Reads a head that nothing follows. */
  public static ReplyHead parse(byte[] bytes) throws IOException {
    return read(
        new SessionInputBufferImpl(8192, MOST_BYTES), new ByteArrayInputStream(bytes), false);
  }

  /** Over TLS the head must be whole, or an attacker could cut a cookie's attributes off. */
  static ReplyHead read(SessionInputBuffer buffer, InputStream in, boolean secure)
      throws IOException {
    Lines lines = new Lines(buffer, in);
    String first = lines.next();
    while (first != null && first.isEmpty()) {
      first = lines.next();
    }
    Matcher status = STATUS_LINE.matcher(first == null ? "" : first);
    if (!status.matches()) {
      throw new IOException("the answer is not HTTP");
    }
    // A carriage return on its own also ends a line.
    List<String> fields = new ArrayList<>(List.of(status.group(3).split("\r", -1)));
    String reason = HttpSyntax.strip(fields.remove(0));
    String line = lines.next();
    for (; line != null && !line.isEmpty(); line = lines.next()) {
      Collections.addAll(fields, line.split("\r"));
    }
    if (line == null && secure) {
      throw new IOException("the connection was closed in the middle of the headers");
    }
    String digits = status.group(2);
    Reply reply =
        new Reply(
            digits.length() == 3 && !digits.startsWith("0") ? Integer.parseInt(digits) : 200,
            HttpSyntax.isPrintable(reason) ? reason : "",
            headers(fields),
            InputStream.nullInputStream(),
            null);
    return new ReplyHead(reply, status.group(1) != null && status.group(1).compareTo("1.1") >= 0);
  }

  /** Joins folded lines, and drops those that are no header. */
  private static List<Map.Entry<String, String>> headers(List<String> lines) {
    List<Map.Entry<String, String>> headers = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int colon = line.indexOf(':');
      if (colon <= 0 || isIndented(line)) {
        continue;
      }
      StringBuilder value = new StringBuilder(line.substring(colon + 1));
      while (i + 1 < lines.size() && isIndented(lines.get(i + 1))) {
        value.append(' ').append(HttpSyntax.strip(lines.get(++i)));
      }
      String name = HttpSyntax.strip(line.substring(0, colon));
      if (HttpSyntax.isToken(name)) {
        headers.add(Map.entry(name, HttpSyntax.strip(value.toString().replace('\0', ' '))));
      }
    }
    return headers;
  }

  private static boolean isIndented(String line) {
    return line.startsWith(" ") || line.startsWith("\t");
  }

  /** The lines of one head, within the limit on its size. */
  private static final class Lines {
    private final SessionInputBuffer buffer;
    private final InputStream in;
    private final CharArrayBuffer line = new CharArrayBuffer(128);
    private int size;

    Lines(SessionInputBuffer buffer, InputStream in) {
      this.buffer = buffer;
      this.in = in;
    }

    @Nullable String next() throws IOException {
      line.clear();
      try {
        if (buffer.readLine(line, in) < 0) {
          return null;
        }
        size += line.length() + 1;
      } catch (MessageConstraintException e) {
        size = Integer.MAX_VALUE;
      }
      if (size > MOST_BYTES) {
        throw new IOException("the headers are larger than the limit of " + MOST_BYTES + " bytes");
      }
      return line.toString();
    }
  }
}
