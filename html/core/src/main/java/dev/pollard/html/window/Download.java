package dev.pollard.html.window;

import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.net.ResourceResponse;

/** A file that a browser would have saved: an attachment, or the target of a download link. */
public final class Download {
  private final FetchResponse response;
  private final String name;

  /**
   * For the engine.
   *
   * @hidden
   */
  public Download(FetchResponse response, String name) {
    this.response = response;
    this.name = name;
  }

  /** The name that a browser would give the file. It is never a path, whatever the site sent. */
  public String getName() {
    return name;
  }

  /** Where the file came from, after any redirects. */
  public String getUrl() {
    return response.url().withoutCredentials().href();
  }

  /** A copy of the file's content. */
  public byte[] getBytes() {
    return response.body().clone();
  }

  /** The response that the file came in, with its type and its other headers. */
  public ResourceResponse getResponse() {
    return response.toResourceResponse();
  }

  /** The name and the size. */
  @Override
  public String toString() {
    return name + " (" + response.body().length + " bytes)";
  }
}
