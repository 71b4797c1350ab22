package dev.pollard.html.window;

import dev.pollard.html.ParseLimits;
import dev.pollard.html.internal.browsing.BrowsingContext;
import dev.pollard.html.internal.browsing.BrowsingGroup;
import dev.pollard.html.internal.browsing.PageSource;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.http.FileTypes;
import dev.pollard.html.internal.parser.Refusals;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;

/** The ways to open a window, each with the loader that it implies. */
final class Opening {
  private Opening() {}

  static Window blank(WindowOptions options) {
    FetchRequest request = new FetchRequest(UrlRecord.ABOUT_BLANK, "document");
    return open("blank", PageSource.of(request, null), options, ResourceLoader::offline);
  }

  static Window fromHtml(String markup, String url, WindowOptions options) {
    UrlRecord parsed = UrlRecord.require("fromHtml", url, null);
    PageSource source = PageSource.ofMarkup(parsed, Objects.requireNonNull(markup, "markup"), null);
    return open("fromHtml", source, options, ResourceLoader::offline);
  }

  static Window fromResponse(ResourceResponse response, String url, WindowOptions options) {
    PageSource source =
        PageSource.ofResponse(UrlRecord.require("fromResponse", url, null), response);
    return open("fromResponse", source, options, ResourceLoader::offline);
  }

  static Window fromFile(Path file, WindowOptions options) throws IOException {
    ParseLimits limits = options.getParseOptions().getLimits();
    if (Files.size(file) > limits.getMaxInputLength()) {
      throw Refusals.tooLong(limits);
    }
    ResourceResponse response =
        ResourceResponse.of(FileTypes.of(file.toString()), Files.readAllBytes(file));
    return open(
        "fromFile",
        PageSource.ofResponse(UrlRecord.of(file), response),
        options,
        ResourceLoader::files);
  }

  static Window fromUrl(String url, WindowOptions options) {
    FetchRequest request = new FetchRequest(UrlRecord.require("fromUrl", url, null), "document");
    return open("fromUrl", PageSource.of(request, null), options, ResourceLoader::standard);
  }

  private static Window open(
      String operation,
      PageSource source,
      WindowOptions options,
      Supplier<ResourceLoader> defaultLoader) {
    BrowsingContext context = BrowsingGroup.open(options, defaultLoader);
    try {
      Waiting waiting = new Waiting(context.window(), operation);
      context.navigation().navigate(source, /* replace= */ true);
      waiting.untilOpen();
      return context.window();
    } catch (RuntimeException | Error e) {
      context.group().close();
      throw e;
    }
  }
}
