package dev.pollard.html.internal.scripts;

import dev.pollard.html.internal.browsing.Page;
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

/** Fetches the modules that a page's realm asks for. */
public final class ModuleFetching implements ModuleFetcher {
  private static final SparseField<Page, ModuleFetching> OF_PAGE = new SparseField<>();

  private final Page page;

  /** The requests that {@code <script>} elements have described, by URL. */
  private final Map<String, FetchRequest> described = new HashMap<>();

  private ModuleFetching(Page page) {
    this.page = page;
  }

  public static ModuleFetching of(Page page) {
    return OF_PAGE.getOrCreate(page, ModuleFetching::new);
  }

  /** Makes an element's {@code integrity} and {@code crossorigin} apply to its module. */
  void useFor(FetchRequest request) {
    described.put(request.url().href(), request);
  }

  @Override
  public CompletableFuture<SourceText> fetch(String url, boolean json) {
    FetchRequest request = described.remove(url);
    if (request == null) {
      request = new FetchRequest(UrlRecord.require("import", url, null), json ? "json" : "script");
    }
    if (request.mode() != FetchRequest.Mode.CORS) {
      request.crossOrigin("anonymous");
    }
    CompletableFuture<SourceText> text = new CompletableFuture<>();
    ScriptFetching.fetch(
        page,
        request,
        response -> hasType(response, json),
        response -> text.complete(decode(response)),
        text::completeExceptionally);
    return text;
  }

  private static boolean hasType(FetchResponse response, boolean json) {
    MimeType type = response.mimeType();
    return type != null && (json ? type.isJson() : type.isJavaScript());
  }

  private static SourceText decode(FetchResponse response) {
    return new SourceText(
        Encoding.UTF_8.decodeDroppingOwnBom(response.body()), response.url().href());
  }
}
