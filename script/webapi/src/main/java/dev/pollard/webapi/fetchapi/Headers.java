package dev.pollard.webapi.fetchapi;

import dev.pollard.html.internal.fetch.RequestRules;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.net.HeaderList;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** <a href="https://fetch.spec.whatwg.org/#headers-class">Headers</a> that script can edit. */
public final class Headers extends PlatformObject {
  /** Which changes are ignored or refused. */
  enum Guard {
    NONE,
    REQUEST,
    REQUEST_NO_CORS,
    RESPONSE,
    IMMUTABLE
  }

  private static final String SET_COOKIE = "set-cookie";

  /** By name in lower case, in the order in which script sees them. */
  private final Map<String, List<String>> values = new TreeMap<>();

  /** Each name as it was first written, since that is how it is sent. */
  private final Map<String, String> spellings = new LinkedHashMap<>();

  private final Guard guard;
  private @Nullable List<Map.Entry<String, String>> entries;

  public Headers() {
    this(Guard.NONE, HeaderList.EMPTY);
  }

  public Headers(Object init) {
    this();
    fill(init);
  }

  /** Takes the headers unchecked. */
  Headers(Guard guard, HeaderList headers) {
    this.guard = guard;
    headers.forEach(header -> add(header.getKey(), header.getValue()));
  }

  /** Empty headers that ignore what script may not send. */
  public static Headers forRequest() {
    return new Headers(Guard.REQUEST, HeaderList.EMPTY);
  }

  public void append(String name, String value) {
    String checked = checkedValue(name, value);
    String earlier = guard == Guard.REQUEST_NO_CORS ? get(name) : null;
    if (allows(name, earlier == null ? checked : earlier + ", " + checked)) {
      add(name, checked);
    }
  }

  public void delete(String name) {
    String key = key(name);
    checkMutable();
    values.remove(key);
    spellings.remove(key);
    entries = null;
  }

  public @Nullable String get(String name) {
    List<String> found = values.get(key(name));
    return found == null ? null : String.join(", ", found);
  }

  public List<String> getSetCookie() {
    return values.getOrDefault(SET_COOKIE, List.of());
  }

  public boolean has(String name) {
    return values.containsKey(key(name));
  }

  public void set(String name, String value) {
    String checked = checkedValue(name, value);
    if (allows(name, checked)) {
      values.remove(key(name));
      add(name, checked);
    }
  }

  /** Sorted by name and combined, except for cookies, whose values may hold commas. */
  public List<Map.Entry<String, String>> entries() {
    if (entries == null) {
      List<Map.Entry<String, String>> sorted = new ArrayList<>();
      values.forEach(
          (name, all) ->
              (name.equals(SET_COOKIE) ? all : List.of(String.join(", ", all)))
                  .forEach(value -> sorted.add(Map.entry(name, value))));
      entries = sorted;
    }
    return entries;
  }

  /** The headers as they are sent, with one line for each name. */
  public HeaderList toList() {
    return HeaderList.of(
        spellings.values().stream()
            .map(name -> Map.entry(name, Objects.requireNonNull(get(name))))
            .toList());
  }

  /** Appends a list of pairs or a map; null adds nothing. */
  void fill(@Nullable Object init) {
    if (init instanceof Map<?, ?> map) {
      map.forEach((name, value) -> append((String) name, (String) value));
    } else if (init instanceof List<?> pairs) {
      for (Object item : pairs) {
        List<?> pair = (List<?>) item;
        if (pair.size() != 2) {
          throw new IllegalArgumentException("Headers: " + pair + " is not a name and a value");
        }
        append((String) pair.get(0), (String) pair.get(1));
      }
    }
  }

  /** Gives a body's type, unless script has chosen one. */
  public void suggestType(@Nullable String type) {
    if (type != null && !has("Content-Type")) {
      append("Content-Type", type);
    }
  }

  Headers copy() {
    return new Headers(guard, toList());
  }

  private void add(String name, String value) {
    String key = key(name);
    spellings.putIfAbsent(key, name);
    values.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    entries = null;
  }

  private boolean allows(String name, String value) {
    checkMutable();
    String key = key(name);
    return switch (guard) {
      case REQUEST -> !RequestRules.isForbiddenHeader(key, value);
      case REQUEST_NO_CORS -> !key.equals("range") && RequestRules.isSafeHeader(key, value);
      case RESPONSE -> !RequestRules.isForbiddenResponseHeader(key);
      case NONE, IMMUTABLE -> true;
    };
  }

  private void checkMutable() {
    if (guard == Guard.IMMUTABLE) {
      throw new IllegalArgumentException("Headers: these headers cannot be changed");
    }
  }

  private static String checkedValue(String name, String value) {
    return HeaderList.EMPTY.plus(name, value).getAll(name).get(0);
  }

  private static String key(String name) {
    if (!HttpSyntax.isToken(name)) {
      throw new IllegalArgumentException("Headers: \"" + name + "\" is not a valid header name");
    }
    return Ascii.toLower(name);
  }
}
