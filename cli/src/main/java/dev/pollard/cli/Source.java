package dev.pollard.cli;

import dev.pollard.dom.Document;
import dev.pollard.dom.xml.Xml;
import dev.pollard.html.Html;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a page comes from: a file, a URL or standard input. */
final class Source {
  private static final String HTML = "text/html";

  private final String name;
  private final InputStream standardInput;
  private final @Nullable String url;
  private final @Nullable String charset;
  private final ParseOptions options;

  Source(String name, Arguments arguments, InputStream standardInput) {
    this.name = name;
    this.standardInput = standardInput;
    this.url = arguments.value(Flag.URL);
    this.charset = arguments.value(Flag.CHARSET);
    ParseOptions.Builder builder = ParseOptions.builder();
    if (url != null) {
      builder.url(url);
    }
    if (charset != null) {
      builder.charset(charset);
    }
    this.options = builder.build();
    if (isUrl() && url != null) {
      throw new Failure("--url is for files and standard input, and " + name + " is a URL");
    }
  }

  /** Only a window fetches a page, or gives XML a URL. */
  boolean needsWindow() {
    return isUrl() || (url != null && !type().equals(HTML));
  }

  private boolean isUrl() {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.startsWith("http://")
        || lower.startsWith("https://")
        || lower.startsWith("file://")
        || lower.startsWith("data:");
  }

  /** Parses a file or standard input, with no window. */
  Document parse() throws IOException {
    if (type().equals(HTML)) {
      return isStandardInput()
          ? Html.parse(standardInput, options)
          : Html.parse(AsciiLocale.path(name), options);
    }

    return charset == null
        ? Xml.parse(new ByteArrayInputStream(read()))
        : Xml.parse(ResourceResponse.of(withCharset(type()), read()).getText());
  }

  Window open(WindowOptions.Builder window, ResourceLoader loader) throws IOException {
    if (!isUrl()) {
      return Window.fromResponse(
          ResourceResponse.of(withCharset(type()), read()), url(), window.loader(loader).build());
    }
    return Window.fromUrl(
        name,
        window
            .loader(
                charset == null
                    ? loader
                    : request -> overrideCharset(request, loader.load(request)))
            .build());
  }

  private ResourceResponse overrideCharset(ResourceRequest request, ResourceResponse response) {
    String type = Objects.requireNonNullElse(response.getHeaders().get("Content-Type"), HTML);
    return request.getDestination().equals("document")
        ? response.withHeader("Content-Type", withCharset(type.split(";", 2)[0]))
        : response;
  }

  private String withCharset(String type) {
    return charset == null ? type : type + ";charset=" + charset.strip();
  }

  private String url() {
    return url != null
        ? url
        : isStandardInput() ? "about:blank" : AsciiLocale.path(name).toUri().toString();
  }

  private String type() {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "xml", "rss", "atom" -> "application/xml";
      case "xhtml", "xht" -> "application/xhtml+xml";
      case "svg" -> "image/svg+xml";
      default -> HTML;
    };
  }

  private byte[] read() throws IOException {
    int limit = options.getLimits().getMaxInputLength();
    try (InputStream in =
        isStandardInput() ? standardInput : Files.newInputStream(AsciiLocale.path(name))) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new IOException("longer than the limit of " + limit + " bytes");
      }
      return bytes;
    }
  }

  private boolean isStandardInput() {
    return name.equals(Arguments.STANDARD_INPUT);
  }

  @Override
  public String toString() {
    return isStandardInput() ? "standard input" : name;
  }
}
