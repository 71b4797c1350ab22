package dev.pollard.html.window;

import dev.pollard.html.net.CookieJar;
import dev.pollard.storage.Store;
import java.util.Objects;

/**
 * What a browser remembers for one user: cookies, local storage, IndexedDB and the HTTP cache.
 * Windows that are given the same profile share them, even on different threads.
 */
public final class Profile {
  private final CookieJar cookies;
  private final Store localStorage;

  /** Makes an empty profile in memory. */
  public Profile() {
    this(Store.inMemory());
  }

  /** Makes a profile with no cookies. A store in a folder stays its caller's to close. */
  public Profile(Store localStorage) {
    this(new CookieJar(), localStorage);
  }

  /** Makes a profile from its parts. */
  public Profile(CookieJar cookies, Store localStorage) {
    this.cookies = Objects.requireNonNull(cookies, "cookies");
    this.localStorage = Objects.requireNonNull(localStorage, "localStorage");
  }

  public CookieJar getCookies() {
    return cookies;
  }

  /** The local storage of all origins. Its quota holds for session storage too. */
  public Store getLocalStorage() {
    return localStorage;
  }
}
