package dev.pollard.html.internal.scripts;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.engine.ModuleFetcher;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Fetches the modules that the realm of a page or a worker asks for. */
public final class ModuleFetching implements ModuleFetcher {
  private static final SparseField<Environment, ModuleFetching> OF_ENVIRONMENT =
      new SparseField<>();

  private final Environment environment;

  /** The requests that {@code <script>} elements have described, by URL. */
  private final Map<String, FetchRequest> described = new HashMap<>();

  /** A module worker's own script, which was fetched before its realm was made. */
  private @Nullable SourceText fetched;

  private ModuleFetching(Environment environment) {
    this.environment = environment;
  }

  public static ModuleFetching of(Environment environment) {
    return OF_ENVIRONMENT.getOrCreate(environment, ModuleFetching::new);
  }

  /** Makes an element's {@code integrity} and {@code crossorigin} apply to its module. */
  void useFor(FetchRequest request) {
    described.put(request.url().href(), request);
  }

  /** Answers the next request for the module's URL with this text. */
  public void provide(SourceText module) {
    fetched = module;
  }

  @Override
  public CompletableFuture<SourceText> fetch(String url, boolean json) {
    SourceText ready = fetched;
    if (ready != null && !json && ready.url().equals(url)) {
      fetched = null;
      return CompletableFuture.completedFuture(ready);
    }
    FetchRequest request = described.remove(url);
    if (request == null) {
      request = new FetchRequest(UrlRecord.require("import", url, null), json ? "json" : "script");
    }
    if (request.mode() != FetchRequest.Mode.CORS) {
      request.crossOrigin("anonymous");
    }
    CompletableFuture<SourceText> text = new CompletableFuture<>();
    ScriptFetching.fetch(
        environment,
        request,
        response -> hasType(response, json),
        response -> text.complete(decode(response)),
        text::completeExceptionally);
    return text;
  }

  public static boolean hasType(FetchResponse response, boolean json) {
    MimeType type = response.mimeType();
    return type != null && (json ? type.isJson() : type.isJavaScript());
  }

  /** Modules, and all the scripts of workers, are UTF-8 whatever their headers say. */
  public static SourceText decode(FetchResponse response) {
    return new SourceText(
        Encoding.UTF_8.decodeDroppingOwnBom(response.body()), response.url().href());
  }
}
