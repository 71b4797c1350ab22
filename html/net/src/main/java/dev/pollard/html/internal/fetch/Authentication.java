package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.http.Challenge;
import dev.pollard.html.internal.http.Login;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers the challenges at one URL: with the user name and password in it, or with those that the
 * site has accepted before.
 */
final class Authentication {
  private final Logins logins;
  private final UrlRecord url;
  private @Nullable Login login;

  /** Null until a challenge has been answered. */
  private @Nullable String realm;

  private boolean triedUrl;
  private boolean triedMemory;
  private boolean renewed;

  Authentication(Logins logins, UrlRecord url) {
    this.logins = logins;
    this.url = url;
    login = url.hasCredentials() ? null : logins.forFolder(url);
  }

  /** The headers, with {@code Authorization} if there is a login to try. */
  HeaderList addTo(HeaderList headers, String method) {

    return login == null
        ? headers
        : headers.with("Authorization", login.authorization(method, url.pathAndQuery()));
  }

  /** Takes a response, and returns whether to send the request again with another answer. */
  boolean wantsRetry(ResourceResponse response) {
    if (response.getStatus() != 401) {
      if (login != null && realm != null) {
        logins.remember(url, realm, login);
      }
      return false;
    }
    List<String> demands = response.getHeaders().getAll("WWW-Authenticate");
    Challenge challenge = demands.isEmpty() ? Challenge.BASIC : Challenge.strongest(demands);
    login = challenge == null ? null : nextLogin(challenge);
    if (challenge == null || login == null) {
      return false;
    }
    login.answer(challenge);
    realm = challenge.realm();
    return true;
  }

  private @Nullable Login nextLogin(Challenge challenge) {
    if (login != null && challenge.isStale() && !renewed) {
      renewed = true;
      return login;
    }
    if (url.hasCredentials() && !triedUrl) {
      triedUrl = true;
      return Login.of(url);
    }
    if (!url.hasCredentials() && !triedMemory) {
      triedMemory = true;
      return logins.forRealm(url, challenge.realm());
    }
    if (login != null) {
      logins.forget(url, challenge.realm(), login);
    }
    return null;
  }
}
