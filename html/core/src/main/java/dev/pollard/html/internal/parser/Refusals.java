package dev.pollard.html.internal.parser;

import dev.pollard.html.ParseLimits;
import dev.pollard.webidl.QuotaExceededError;

/** The errors for markup that is past a {@link ParseLimits limit}. */
public final class Refusals {
  private Refusals() {}

  public static QuotaExceededError tooLong(ParseLimits limits) {
    return refusal(
        "the input is longer than",
        limits.getMaxInputLength(),
        "bytes or characters",
        "maxInputLength");
  }

  static QuotaExceededError tooManyAttributes(String tag, ParseLimits limits) {
    return refusal(
        "<" + tag + "> has more than", limits.getMaxAttributes(), "attributes", "maxAttributes");
  }

  static QuotaExceededError tooManyNodes(ParseLimits limits) {
    return refusal("the markup makes more than", limits.getMaxNodes(), "nodes", "maxNodes");
  }

  private static QuotaExceededError refusal(String what, int limit, String unit, String setting) {
    return new QuotaExceededError(
        "parse: " + what + " " + limit + " " + unit + " (the limit " + setting + ")",
        (double) limit,
        null);
  }
}
