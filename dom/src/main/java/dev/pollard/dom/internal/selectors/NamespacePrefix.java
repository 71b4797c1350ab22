package dev.pollard.dom.internal.selectors;

import org.jspecify.annotations.Nullable;

/**
 * The namespace part of a type or attribute selector.
 *
 * @param uri the namespace that is wanted, empty for none, or null for any
 * @param text the prefix with its bar, or nothing where it goes without saying
 */
record NamespacePrefix(@Nullable String uri, String text) {
  boolean accepts(@Nullable String namespace) {
    return uri == null || uri.equals(namespace == null ? "" : namespace);
  }
}
