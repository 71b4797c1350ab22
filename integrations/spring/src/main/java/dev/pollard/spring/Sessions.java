package dev.pollard.spring;

import jakarta.servlet.http.Cookie;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.web.util.WebUtils;

/** Keeps HTTP sessions between requests, behind the cookie that a servlet container would set. */
final class Sessions {
  private static final String COOKIE = "JSESSIONID";

  /** The ID is the one that the session had when its cookie was sent. */
  private record Kept(MockHttpSession session, String id) {}

  /** By the cookie's value. Spring's own IDs will not do: two threads may be given the same one. */
  private final Map<String, Kept> kept = new ConcurrentHashMap<>();

  /** Gives a request the session that its cookie names, if that is still valid. */
  void resume(MockHttpServletRequest request) {
    Cookie cookie = WebUtils.getCookie(request, COOKIE);
    Kept known = cookie == null ? null : kept.get(cookie.getValue());
    if (cookie != null) {
      request.setRequestedSessionId(cookie.getValue());
      request.setRequestedSessionIdValid(known != null && !known.session().isInvalid());
    }
    if (known != null && !known.session().isInvalid()) {
      request.setSession(known.session());
    }
  }

  /**
   * Remembers the session that a request has ended with.
   *
   * @param last the request, or the one that it was last forwarded to
   * @return a {@code Set-Cookie} value if the session is new or has a new ID, and otherwise null
   */
  @Nullable String keep(MockHttpServletRequest first, MockHttpServletRequest last) {
    String token = Objects.requireNonNullElse(first.getRequestedSessionId(), "");
    Kept now =
        last.getSession(false) instanceof MockHttpSession session
            ? new Kept(session, session.getId())
            : null;
    if (Objects.equals(now, kept.get(token))) {
      return null;
    }
    kept.remove(token);
    if (now == null) {
      return null;
    }
    String newToken = UUID.randomUUID().toString();
    kept.put(newToken, now);
    String path = first.getContextPath().isEmpty() ? "/" : first.getContextPath();
    return COOKIE + "=" + newToken + "; Path=" + path + "; HttpOnly";
  }
}
