package dev.pollard.html.internal.cookie;

import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a cookie jar holds. Responses arrive on any thread, so every method is synchronized. */
public final class CookieStore {
  private static final SparseField<PlatformObject, CookieStore> OF_OWNER = new SparseField<>();
  private static final int MOST_PER_DOMAIN = 180;
  private static final int MOST = 3000;

  private record Key(String name, String domain, boolean hostOnly, String path) {}

  /** In the order of creation, which replacing a cookie keeps. */
  private final Map<Key, StoredCookie> cookies = new LinkedHashMap<>();

  private final List<Runnable> clearingSteps = new CopyOnWriteArrayList<>();
  private @Nullable Long latestTime;

  private CookieStore() {}

  /** The store behind a {@code CookieJar}. */
  public static CookieStore of(PlatformObject jar) {
    return OF_OWNER.getOrCreate(jar, unused -> new CookieStore());
  }

  /**
   * Takes a {@code Set-Cookie} header.
   *
   * @param date the {@code Date} header of the response that it came with
   * @return why it was ignored, or null if it was not
   */
  public synchronized @Nullable String store(
      String header, CookieAccess access, @Nullable String date) {
    expire(access.now());
    StoredCookie cookie = SetCookie.parse(header, access, date);
    Key key = new Key(cookie.name(), cookie.domain(), cookie.hostOnly(), cookie.path());
    String refusal = CookieRules.refusal(header, cookie, access);
    if (refusal != null) {
      return refusal;
    }
    StoredCookie old = cookies.get(key);
    if ((old != null && old.httpOnly() && access.byScript())
        || (!Sites.isTrustworthy(access.url()) && shadowsSecureCookie(cookie))) {
      return "it would replace a better protected cookie";
    }
    cookies.put(key, cookie);
    expire(access.now());
    evictOldest(other -> other.domain().equals(cookie.domain()), MOST_PER_DOMAIN);
    evictOldest(other -> true, MOST);
    return null;
  }

  /** The cookies to send: those with longer paths first, then the older ones. */
  public synchronized List<StoredCookie> matching(CookieAccess access) {
    expire(access.now());
    return cookies.values().stream()
        .filter(cookie -> access.url().isHttp() && cookie.isSentTo(access))
        .sorted(Comparator.comparingInt(cookie -> -cookie.path().length()))
        .toList();
  }

  /** The value of the {@code Cookie} header, which is empty if there is nothing to send. */
  public String header(CookieAccess access) {
    return matching(access).stream().map(StoredCookie::pair).collect(Collectors.joining("; "));
  }

  public synchronized List<StoredCookie> all() {
    return List.copyOf(cookies.values());
  }

  public void clear() {
    synchronized (this) {
      cookies.clear();
    }
    clearingSteps.forEach(Runnable::run);
  }

  /** Has the steps run with each {@link #clear}, for other things that a site knows its user by. */
  public void onClear(Runnable steps) {
    clearingSteps.add(steps);
  }

  /**
   * The time at which the store was last used: windows have clocks of their own, and it has none.
   */
  public synchronized long latestTime() {
    return latestTime == null ? System.currentTimeMillis() : latestTime;
  }

  private void expire(long now) {
    latestTime = now;
    cookies.values().removeIf(cookie -> cookie.expires() <= now);
  }

  private boolean shadowsSecureCookie(StoredCookie cookie) {
    return cookies.values().stream()
        .filter(
            old ->
                old.secure() && old.name().equals(cookie.name()) && old.coversPath(cookie.path()))
        .map(StoredCookie::domain)
        .anyMatch(
            old -> Sites.isWithin(old, cookie.domain()) || Sites.isWithin(cookie.domain(), old));
  }

  private void evictOldest(Predicate<StoredCookie> group, int most) {
    List<StoredCookie> members = cookies.values().stream().filter(group).toList();
    if (members.size() > most) {
      cookies.values().remove(members.get(0));
    }
  }
}
