package dev.pollard.cli;

import dev.pollard.html.ParseOptions;
import dev.pollard.html.net.MissingFixtureException;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a page comes from: a file, a URL or standard input. */
final class Source {
  private final String name;
  private final Arguments arguments;
  private final InputStream standardInput;
  private final @Nullable String url;

  Source(String name, Arguments arguments, InputStream standardInput) {
    this.name = name;
    this.arguments = arguments;
    this.standardInput = standardInput;
    // The options are checked first, so that a typing mistake does not wait for standard input.
    ParseOptions.Builder checked = ParseOptions.builder();
    Optional.ofNullable(arguments.value(Flag.URL)).ifPresent(checked::url);
    Optional.ofNullable(arguments.value(Flag.CHARSET)).ifPresent(checked::charset);
    this.url = checked.build().getUrl();
    if (isUrl() && url != null) {
      throw new Failure("--url is for files and standard input, and " + name + " is a URL");
    }
  }

  boolean isUrl() {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.startsWith("http://")
        || lower.startsWith("https://")
        || lower.startsWith("file://")
        || lower.startsWith("data:");
  }

  /** Opens a file or standard input. */
  Content content() throws IOException {
    InputStream in =
        isStandardInput() ? standardInput : Files.newInputStream(AsciiLocale.path(name));
    try {
      return new Content(in, name, url(), arguments);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  Window open(WindowOptions.Builder window, ResourceLoader loader) throws IOException {
    if (!isUrl()) {
      try (Content content = content()) {
        return Window.fromResponse(
            content.toResponse(),
            Objects.requireNonNullElse(url(), "about:blank"),
            window.loader(loader).build());
      }
    }
    // A page that is waited for may be shown before it has come whole, so it cannot be retyped.
    boolean untouched =
        (arguments.has(Flag.SCRIPTS) || arguments.has(Flag.WAIT_FOR)) && !overridesServer();
    ResourceLoader pages =
        request -> {
          if (!request.getDestination().equals("document")) {
            throw new MissingFixtureException(request, "only pages are retyped");
          }
          return retype(loader.load(request));
        };
    return Window.fromUrl(name, window.loader(untouched ? loader : pages.orElse(loader)).build());
  }

  private boolean overridesServer() {
    return Stream.of(Flag.CHARSET, Flag.XML, Flag.HTML, Flag.LENIENT).anyMatch(arguments::has);
  }

  /** Reads a fetched page as a file is read, if an option says so or it is a mislabelled feed. */
  private ResourceResponse retype(ResourceResponse response) throws IOException {
    if (response.getStatus() != 200) {
      return response;
    }
    String[] type =
        Objects.requireNonNullElse(response.getHeaders().get("Content-Type"), "").split(";", 2);
    boolean servedAsXml = type[0].strip().endsWith("xml");
    try (Content content =
        new Content(
            new ByteArrayInputStream(response.getBody()),
            servedAsXml ? ".xml" : "",
            null,
            arguments)) {
      if (!overridesServer() && (servedAsXml || !content.isXml())) {
        return response;
      }
      ResourceResponse retyped = content.toResponse();
      String newType = Objects.requireNonNull(retyped.getHeaders().get("Content-Type"));
      ResourceResponse result =
          ResourceResponse.of(response.getStatus(), response.getHeaders(), retyped.getBody())
              .withHeader(
                  "Content-Type",
                  newType.contains(";") || type.length < 2 ? newType : newType + ";" + type[1]);
      IOException truncation = response.getTruncation();
      return truncation == null ? result : result.withTruncation(truncation);
    }
  }

  private @Nullable String url() {
    return url != null || isStandardInput() ? url : AsciiLocale.path(name).toUri().toString();
  }

  private boolean isStandardInput() {
    return name.equals(Arguments.STANDARD_INPUT);
  }

  @Override
  public String toString() {
    return isStandardInput() ? "standard input" : name;
  }
}
