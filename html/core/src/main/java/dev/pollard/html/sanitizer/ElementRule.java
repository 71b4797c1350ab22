package dev.pollard.html.sanitizer;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Safelist} says of one allowed element's attributes.
 *
 * @param urls the rules of the allowed attributes that hold URLs
 * @param forced the attributes that it always gets, in the order of their names
 */
record ElementRule(Set<String> allowed, Map<String, UrlRule> urls, Map<String, String> forced) {
  /** The value to write for an attribute that is not forced, or null if it must go. */
  @Nullable String check(String name, String value) {
    if (!allowed.contains(name)) {
      return null;
    }
    UrlRule rule = urls.get(name);
    return rule == null ? value : rule.check(name, value);
  }
}
