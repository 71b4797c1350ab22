package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.cookie.CookieStore;
import dev.pollard.html.internal.http.Login;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.CookieJar;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The logins that sites have accepted, which the windows of a profile share. */
final class Logins {
  private static final SparseField<PlatformObject, Logins> OF_JAR = new SparseField<>();
  private static final int MOST = 100;

  /** A login holds for a realm, and goes unasked to the folder that asked for it. */
  private record Entry(@Nullable UrlRecord origin, String folder, String realm, Login login) {}

  /** The newest first. */
  private final Deque<Entry> entries = new ArrayDeque<>();

  private Logins() {}

  static Logins of(CookieJar jar) {
    return OF_JAR.getOrCreate(
        jar,
        unused -> {
          Logins logins = new Logins();
          CookieStore.of(jar).onClear(logins::clear);
          return logins;
        });
  }

  private synchronized void clear() {
    entries.clear();
  }

  /** The login to send without being asked. */
  synchronized @Nullable Login forFolder(UrlRecord url) {
    return at(url)
        .filter(entry -> url.path().startsWith(entry.folder()))
        .max(Comparator.comparingInt(entry -> entry.folder().length()))
        .map(Entry::login)
        .orElse(null);
  }

  synchronized @Nullable Login forRealm(UrlRecord url, String realm) {
    return at(url)
        .filter(entry -> entry.realm().equals(realm))
        .findFirst()
        .map(Entry::login)
        .orElse(null);
  }

  synchronized void remember(UrlRecord url, String realm, Login login) {
    Entry added =
        new Entry(
            url.originRoot(),
            url.path().substring(0, url.path().lastIndexOf('/') + 1),
            realm,
            login);
    entries.removeIf(
        entry ->
            Objects.equals(entry.origin(), added.origin())
                && entry.folder().equals(added.folder()));
    entries.addFirst(added);
    if (entries.size() > MOST) {
      entries.removeLast();
    }
  }

  synchronized void forget(UrlRecord url, String realm, Login login) {
    entries.removeAll(
        at(url).filter(entry -> entry.login() == login && entry.realm().equals(realm)).toList());
  }

  private Stream<Entry> at(UrlRecord url) {
    UrlRecord origin = url.originRoot();
    return entries.stream().filter(entry -> Objects.equals(entry.origin(), origin));
  }
}
