package dev.pollard.script.module;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import dev.pollard.html.internal.engine.SourceText;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Makes GraalJS's sources, which carry a script's name, first line and base URL. */
public final class Sources {
  private static final String BASE_SCHEME = "base:";

  private Sources() {}

  /** The source of a classic script. */
  public static Source script(SourceText script) {
    return source(script, JavaScriptLanguage.APPLICATION_MIME_TYPE);
  }

  static Source json(SourceText module) {
    return source(module, JavaScriptLanguage.JSON_MIME_TYPE);
  }

  static Source module(SourceText module) {
    return source(module, JavaScriptLanguage.MODULE_MIME_TYPE);
  }

  /** The base URL of a source that was made here, or null for one that {@code eval} made. */
  static @Nullable String baseUrl(Source source) {
    String uri = source.getURI().toString();
    return uri.startsWith(BASE_SCHEME + "/")
        ? URLDecoder.decode(uri.substring(BASE_SCHEME.length() + 1), StandardCharsets.UTF_8)
        : null;
  }

  private static Source source(SourceText script, String type) {
    // A source has no first line of its own to set, and a web URL is not always a valid URI.
    String text = "\n".repeat(Math.max(0, script.line() - 1)) + script.text();
    URI base =
        URI.create(BASE_SCHEME + "/" + URLEncoder.encode(script.baseUrl(), StandardCharsets.UTF_8));
    return Source.newBuilder(JavaScriptLanguage.ID, text, script.url())
        .uri(base)
        .mimeType(type)
        .cached(false)
        .build();
  }
}
