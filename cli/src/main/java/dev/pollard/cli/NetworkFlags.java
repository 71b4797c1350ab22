package dev.pollard.cli;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.net.HarRecorder;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.HttpLoader;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.url.URL;
import dev.pollard.html.window.WindowLimits;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loader and the limits that the options for the network ask for. */
final class NetworkFlags {

  private final Arguments arguments;
  private final Duration timeout;
  private final HeaderList headers;
  private final ResourceLoader source;
  private final @Nullable HarRecorder recorder;
  private final @Nullable Path recording;

  NetworkFlags(Arguments arguments) {
    this.arguments = arguments;
    timeout = parseTimeout(arguments.value(Flag.TIMEOUT));
    headers =
        HeaderList.of(
            arguments.values(Flag.HEADER).stream().map(NetworkFlags::parseHeader).toList());
    source = chooseSource();
    String file = arguments.value(Flag.RECORD);
    recording = file == null ? null : AsciiLocale.path(file);
    recorder = file == null ? null : new HarRecorder(source);
    if (file != null && arguments.sources().size() > 1) {
      throw new Failure(Flag.RECORD + " takes one page, not " + arguments.sources().size());
    }
  }

  private static Duration parseTimeout(@Nullable String seconds) {
    if (seconds == null) {
      return WindowLimits.DEFAULT.getMaxRealTime();
    }
    long millis =
        seconds.matches("\\d{1,9}|\\d{0,9}\\.\\d+")
            ? (long) (Double.parseDouble(seconds) * 1000)
            : 0;
    if (millis <= 0) {
      throw new Failure(
          Flag.TIMEOUT + " needs a positive number of seconds, not \"" + seconds + "\"");
    }
    return Duration.ofMillis(millis);
  }

  private static Map.Entry<String, String> parseHeader(String line) {
    int colon = line.indexOf(':');
    if (colon <= 0) {
      throw new Failure(Flag.HEADER + " needs the form \"Name: value\"");
    }
    return Map.entry(line.substring(0, colon), HttpSyntax.toByteString(line.substring(colon + 1)));
  }

  private ResourceLoader chooseSource() {
    String replayed = arguments.value(Flag.REPLAY);
    if (replayed != null) {
      try {
        return ResourceLoader.har(AsciiLocale.path(replayed));
      } catch (IOException e) {
        throw new Failure(replayed, e);
      }
    }
    if (arguments.has(Flag.OFFLINE)) {
      return request -> {
        throw new IOException(request + ": --offline forbids the network");
      };
    }
    HttpLoader.Builder network = HttpLoader.builder().timeout(timeout);
    String proxy = arguments.value(Flag.PROXY);
    return (proxy == null ? network : network.proxy(proxy)).build();
  }

  Duration timeout() {
    return timeout;
  }

  /** The user agent, which a header can set too; null for the window's own. */
  @Nullable String userAgent() {
    return arguments.has(Flag.USER_AGENT)
        ? arguments.value(Flag.USER_AGENT)
        : headers.get("User-Agent");
  }

  /** The loader for a page at this URL, which may be no URL at all. */
  ResourceLoader loader(String pageUrl) {
    URL page = URL.parse(pageUrl);
    String origin = page == null ? "" : page.getOrigin();
    return ResourceLoader.files()
        .orElse(
            (recorder == null ? source : recorder)
                .rewriting(request -> addHeaders(request, origin)));
  }

  private ResourceRequest addHeaders(ResourceRequest request, String origin) {
    boolean own = request.getUrl().getOrigin().equals(origin);
    // Credentials go only to the origin that the user named.
    HeaderList added = headers.filter(name -> own || !HttpSyntax.mayHoldCredentials(name));
    String siteCookies = request.getHeaders().get("Cookie");
    if (added.has("Cookie")) {
      List<String> cookies = new ArrayList<>(added.getAll("Cookie"));
      cookies.addAll(siteCookies == null ? List.of() : List.of(siteCookies));
      added = added.with("Cookie", String.join("; ", cookies));
    }
    HeaderList kept = request.getHeaders().filter(Predicate.not(added::has));
    return request.toBuilder()
        .headers(HeaderList.of(Stream.concat(kept.stream(), added.stream()).toList()))
        .build();
  }

  /** Writes the HAR file, if one was asked for. */
  void finishRecording() {
    if (recorder != null && recording != null) {
      try {
        recorder.writeTo(recording);
      } catch (IOException e) {
        throw new Failure("cannot write " + recording, e);
      }
    }
  }
}
