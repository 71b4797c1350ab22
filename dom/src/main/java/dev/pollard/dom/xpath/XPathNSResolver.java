package dev.pollard.dom.xpath;

import org.jspecify.annotations.Nullable;

/** Gives the namespaces of the prefixes in an XPath expression, as {@code map::get} does. */
@FunctionalInterface
public interface XPathNSResolver {
  /** The namespace that the prefix stands for, or null if it is unknown. */
  @Nullable String lookupNamespaceURI(@Nullable String prefix);
}
