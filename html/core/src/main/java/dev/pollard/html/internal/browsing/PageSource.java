package dev.pollard.html.internal.browsing;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.fetch.FetchClient;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.forms.SavedControls;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceResponse;
import org.jspecify.annotations.Nullable;

/**
 * Where a page comes from and who asked for it: enough to load it, and to load it again when the
 * history returns to it. History entries with the same source share one document.
 */
public final class PageSource {
  /** What the page that started a navigation passes on. */
  record Initiator(FetchClient client, UrlRecord baseUrl) {
    static Initiator of(Page page) {
      return new Initiator(page.fetchClient(), DocumentURLs.base(page.document()));
    }
  }

  private final FetchRequest request;
  private final @Nullable Initiator initiator;
  private final @Nullable String markup;
  private final @Nullable FetchResponse response;

  /** What the page's form controls held when it was last left. */
  @Nullable SavedControls savedControls;

  /** The origin of the blob that the URL stood for when the navigation began, if there was one. */
  @Nullable Origin blobOrigin;

  private PageSource(
      FetchRequest request,
      @Nullable Page initiator,
      @Nullable String markup,
      @Nullable FetchResponse response) {
    this.request = request;
    this.initiator = initiator == null ? null : Initiator.of(initiator);
    this.markup = markup;
    this.response = response;
    if (initiator != null) {
      pinBlob(initiator);
    }
  }

  /** Pages often revoke a blob's URL as soon as they have started a navigation to it. */
  private void pinBlob(Page maker) {
    Blob blob = maker.network().blobUrls().resolve(request.url(), maker.origin());
    if (blob != null) {
      request.blob(blob);
      blobOrigin = maker.origin();
    }
  }

  /** A page to fetch. The initiator is null for the embedder, who may go anywhere. */
  public static PageSource of(FetchRequest request, @Nullable Page initiator) {
    return new PageSource(request, initiator, null, null);
  }

  /** A page whose HTML is at hand. */
  public static PageSource ofMarkup(UrlRecord url, String markup, @Nullable Page initiator) {
    return new PageSource(new FetchRequest(url, "document"), initiator, markup, null);
  }

  /** A page whose response the embedder has at hand. */
  public static PageSource ofResponse(UrlRecord url, ResourceResponse given) {
    return new PageSource(
        new FetchRequest(url, "document"), null, null, FetchResponse.of(url, given));
  }

  public UrlRecord url() {
    return request.url();
  }

  FetchRequest request() {
    return request;
  }

  @Nullable Initiator initiator() {
    return initiator;
  }

  @Nullable String markup() {
    return markup;
  }

  @Nullable FetchResponse givenResponse() {
    return response;
  }

  /** Whether this asks for no more than a URL, as a link does. */
  boolean isPlainGet() {
    return markup == null && response == null && request.body() == null;
  }

  /** After a redirect, loading the page again must not repeat a form's submission. */
  void forgetBody() {
    withoutBody(request);
  }

  /** Turns a form's submission into a plain request, and returns it. */
  static FetchRequest withoutBody(FetchRequest request) {
    return request.method("GET").body(null).headers(HeaderList.EMPTY);
  }
}
