package dev.pollard.webapi.global;

/** {@code navigator.plugins}. */
public final class PluginArray extends EmptyList {
  PluginArray() {}

  /** The standard gives this no steps. */
  public void refresh() {}
}
