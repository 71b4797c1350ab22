package dev.pollard.storage;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where one origin's items are. Every method is atomic. */
interface Area {
  int size();

  @Nullable String key(int index);

  List<String> keys();

  /** A copy of the items, in order. */
  Map<String, String> items();

  @Nullable String get(String key);

  /** Sets the value, within the quota, and gives the one before. */
  @Nullable String put(String key, String value);

  /** Removes the key and gives the value that it had. */
  @Nullable String remove(String key);

  /** Removes everything and tells whether there was anything. */
  boolean clear();
}
