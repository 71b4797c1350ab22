package dev.pollard.webapi.fetchapi;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.RequestRules;
import dev.pollard.html.internal.loop.Inbox;
import dev.pollard.webapi.global.Navigator;
import org.jspecify.annotations.Nullable;

/** <a href="https://w3c.github.io/beacon/">Posts data</a> and does not care for the answer. */
public final class Beacon {
  private static final int MOST_BYTES = 64 * 1024;

  private Beacon() {}

  public static boolean sendBeacon(Navigator navigator, String url, @Nullable Object data) {
    Environment environment = navigator.page();
    FetchRequest request =
        new FetchRequest(ApiUrls.parse("sendBeacon", environment, url), "").method("POST");
    if (!request.url().isHttp()) {
      throw new IllegalArgumentException("sendBeacon: " + url + " is no HTTP URL");
    }
    ExtractedBody body = ExtractedBody.of(data == null ? new byte[0] : data);
    if (body.bytes().length > MOST_BYTES) {
      return false;
    }
    request.body(body.bytes());
    if (body.type() != null) {
      request.post(body.type(), body.bytes());
      if (!RequestRules.isSafeHeader("content-type", body.type())) {
        request.mode(FetchRequest.Mode.CORS);
      }
    }
    Inbox inbox = environment.loop().openInbox(environment, "beacon " + request);
    inbox.moveToBackground();
    // A copy of the future, so that leaving the page does not cancel the request.
    inbox.endWith(
        environment.network().fetch(request, environment.fetchClient()).copy(),
        (response, failure) -> {});
    return true;
  }
}
