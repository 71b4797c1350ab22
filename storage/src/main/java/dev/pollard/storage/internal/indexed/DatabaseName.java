package dev.pollard.storage.internal.indexed;

/** What tells a database from all others in a store. */
public record DatabaseName(String origin, String name) {
  @Override
  public String toString() {
    return "the database \"" + name + "\" of " + origin;
  }
}
