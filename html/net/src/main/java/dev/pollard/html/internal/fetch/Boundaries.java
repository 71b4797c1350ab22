package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.LocalFiles;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a page may not load, whatever its loader would give. */
final class Boundaries {
  /** The <a href="https://fetch.spec.whatwg.org/#port-blocking">ports</a> of other protocols. */
  private static final Set<Integer> BAD_PORTS =
      Set.of(
          0, 1, 7, 9, 11, 13, 15, 17, 19, 20, 21, 22, 23, 25, 37, 42, 43, 53, 69, 77, 79, 87, 95,
          101, 102, 103, 104, 109, 110, 111, 113, 115, 117, 119, 123, 135, 137, 139, 143, 161, 179,
          389, 427, 465, 512, 513, 514, 515, 526, 530, 531, 532, 540, 548, 554, 556, 563, 587, 601,
          636, 989, 990, 993, 995, 1719, 1720, 1723, 2049, 3659, 4045, 4190, 5060, 5061, 6000, 6566,
          6665, 6666, 6667, 6668, 6669, 6679, 6697, 10080);

  private static final Pattern NEVER_SCRIPT = Pattern.compile("(audio|image|video)/.*|text/csv");

  private Boundaries() {}

  static void checkPort(FetchRequest request, @Nullable FetchClient client) throws IOException {
    if (client != null && BAD_PORTS.contains(request.url().port())) {
      throw new IOException(request + ": a page may not use that port");
    }
  }

  /** A web page reads no file, and a local page only those below its own folder. */
  static void checkFile(FetchRequest request, @Nullable FetchClient client) throws IOException {
    if (client == null) {
      return;
    }
    if (!client.url().scheme().equals("file")) {
      throw new IOException(request + ": only a local page may read a local file");
    }
    Path folder = LocalFiles.pathOf(UrlRecord.require("fetch", ".", client.url()));
    if (!LocalFiles.isBelow(LocalFiles.pathOf(request.url()), folder)) {
      throw new IOException(request + ": a local page may read only below its own folder");
    }
  }

  /** Keeps a script or a style sheet from being made of something else. */
  static void checkType(FetchRequest request, FetchResponse response) throws IOException {
    boolean script = request.destination().equals("script");
    if (!response.isOk() || (!script && !request.destination().equals("style"))) {
      return;
    }
    MimeType type = response.mimeType();
    String essence = type == null ? "" : type.essence();
    List<String> options = HttpSyntax.split(response.headers().get("X-Content-Type-Options"));
    boolean strict = !options.isEmpty() && Ascii.equalsIgnoreCase(options.get(0), "nosniff");
    boolean exact = script ? MimeType.isJavaScriptEssence(essence) : essence.equals("text/css");
    if ((strict && !exact) || (script && NEVER_SCRIPT.matcher(essence).matches())) {
      throw new IOException(
          request + ": the type \"" + essence + "\" is no " + request.destination());
    }
  }
}
