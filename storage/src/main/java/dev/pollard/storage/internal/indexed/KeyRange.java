package dev.pollard.storage.internal.indexed;

/** The keys between two bounds. An absent bound is {@link Key#MIN} or {@link Key#MAX}. */
public record KeyRange(Key lower, boolean lowerOpen, Key upper, boolean upperOpen) {
  public static final KeyRange ALL = new KeyRange(Key.MIN, true, Key.MAX, true);

  public static KeyRange only(Key key) {
    return new KeyRange(key, false, key, false);
  }

  public boolean includes(Key key) {
    return key.compareTo(lower) >= (lowerOpen ? 1 : 0)
        && upper.compareTo(key) >= (upperOpen ? 1 : 0);
  }
}
