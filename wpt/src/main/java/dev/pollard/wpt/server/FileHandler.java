package dev.pollard.wpt.server;

import dev.pollard.html.url.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the reply for a URL from the checkout's files. */
final class FileHandler {
  /** WPT leaves this file for each runner to replace with its own. */
  private static final String REPORTER = "resources/testharnessreport.js";

  private static final Map<String, String> REWRITES =
      Map.of("resources/WebIDLParser.js", "resources/webidl2/lib/webidl2.js");

  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("html", "text/html"),
          Map.entry("htm", "text/html"),
          Map.entry("xhtml", "application/xhtml+xml"),
          Map.entry("xht", "application/xhtml+xml"),
          Map.entry("xml", "application/xml"),
          Map.entry("svg", "image/svg+xml"),
          Map.entry("js", "text/javascript"),
          Map.entry("mjs", "text/javascript"),
          Map.entry("json", "application/json"),
          Map.entry("css", "text/css"),
          Map.entry("txt", "text/plain"),
          Map.entry("md", "text/plain"),
          Map.entry("idl", "text/plain"),
          Map.entry("vtt", "text/vtt"),
          Map.entry("png", "image/png"),
          Map.entry("gif", "image/gif"),
          Map.entry("bmp", "image/bmp"),
          Map.entry("jpg", "image/jpeg"),
          Map.entry("jpeg", "image/jpeg"));

  private final Checkout checkout;
  private final String reporter;

  FileHandler(Checkout checkout, String reporter) {
    this.checkout = checkout;
    this.reporter = reporter;
  }

  Reply handle(URL url) {
    try {
      String encoded = url.getPathname().substring(1).replace("+", "%2B");
      String path = URLDecoder.decode(encoded, StandardCharsets.UTF_8);
      Reply reply = handle(REWRITES.getOrDefault(path, path), url);
      Pipes.apply(url, reply);
      return reply;
    } catch (UnsupportedOperationException e) {
      return Reply.text(501, "text/plain", "The harness does not support " + e.getMessage());
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return Reply.text(400, "text/plain", "Bad path or pipe: " + e.getMessage());
    }
  }

  private Reply handle(String path, URL url) {
    if (path.equals(REPORTER)) {
      return Reply.text(200, "text/javascript", reporter);
    }
    if (path.endsWith(".py") || path.endsWith(".asis")) {
      throw new UnsupportedOperationException("the handler " + path);
    }
    return checkout
        .read(path)
        .map(bytes -> file(path, bytes, url))
        .or(() -> WorkerWrapper.generate(checkout, path))
        .or(() -> ScriptWrapper.scriptOf(path).flatMap(script -> wrapper(script, url)))
        .orElseGet(() -> Reply.text(404, "text/plain", "Not in the checkout: " + path));
  }

  private Reply file(String path, byte[] bytes, URL url) {
    String extension = path.substring(path.lastIndexOf('.') + 1);
    String type = TYPES.getOrDefault(extension, "application/octet-stream");
    boolean markup = type.endsWith("html") || type.endsWith("xml");
    Reply reply =
        new Reply(200, path.contains(".sub.") ? new Substitution(url).apply(bytes, markup) : bytes);
    addHeaders(path, url, reply);
    if (!reply.hasHeader("Content-Type")) {
      reply.addHeader("Content-Type", type);
    }
    return reply;
  }

  private Optional<Reply> wrapper(String script, URL url) {
    return checkout
        .readText(script)
        .map(
            source -> {
              String page = ScriptWrapper.wrap(script, source);
              Reply reply = new Reply(200, page.getBytes(StandardCharsets.UTF_8));
              addHeaders(script, url, reply);
              reply.removeHeader("Content-Type");
              reply.addHeader("Content-Type", "text/html");
              return reply;
            });
  }

  private void addHeaders(String path, URL url, Reply reply) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    for (String base : List.of(folder + "__dir__", path)) {
      checkout
          .read(base + ".sub.headers")
          .map(bytes -> new Substitution(url).apply(bytes, false))
          .or(() -> checkout.read(base + ".headers"))
          .stream()
          .flatMap(bytes -> new String(bytes, StandardCharsets.ISO_8859_1).lines())
          .map(line -> line.split(":", 2))
          .filter(parts -> parts.length == 2)
          .forEach(parts -> reply.addHeader(parts[0].strip(), parts[1].strip()));
    }
  }
}
