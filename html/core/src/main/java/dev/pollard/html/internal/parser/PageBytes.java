package dev.pollard.html.internal.parser;

import dev.pollard.dom.internal.Gzip;
import dev.pollard.dom.internal.HeapRoom;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.internal.encoding.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The HTML that a file or stream holds, unpacked if it is gzip or MHTML.
 *
 * @param encoding the caller's encoding, or else the archive's
 * @param url the caller's URL, or else the archive's, or else the file's
 */
public record PageBytes(InputStream in, @Nullable Encoding encoding, @Nullable String url) {
  /** Looks at the start of the input. An MHTML archive is read whole, within the limits. */
  public static PageBytes open(
      InputStream source, @Nullable Encoding given, @Nullable String fileUrl, ParseOptions options)
      throws IOException {
    InputStream in = Gzip.unpacked(source);
    byte[] head = in.readNBytes(Mhtml.HEAD_LENGTH);
    PushbackInputStream whole = new PushbackInputStream(in, Mhtml.HEAD_LENGTH);
    whole.unread(head);
    PageBytes page =
        Mhtml.startsArchive(head)
            ? Mhtml.mainPage(readAll(whole, options.getLimits()))
            : new PageBytes(whole, null, null);
    String url = page.url != null ? page.url : fileUrl;
    return new PageBytes(
        page.in,
        given != null ? given : page.encoding,
        options.getUrl() != null ? options.getUrl() : url);
  }

  /** Reads to the end, but never more than the limits and the heap allow. */
  public static byte[] readAll(InputStream in, ParseLimits limits) throws IOException {
    int most = Math.min(limits.getMaxInputLength(), HeapRoom.inputLength());
    byte[] bytes = in.readNBytes(most);
    if (bytes.length == most && in.read() >= 0) {
      throw most == limits.getMaxInputLength()
          ? Refusals.tooLong(limits)
          : HeapRoom.refusal("parse");
    }
    return bytes;
  }
}
