package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.internal.css.Token;
import org.jspecify.annotations.Nullable;

/** How two compound selectors relate. */
enum Combinator {
  DESCENDANT(" "),
  CHILD(" > "),
  NEXT_SIBLING(" + "),
  SUBSEQUENT_SIBLING(" ~ ");

  final String text;

  Combinator(String text) {
    this.text = text;
  }

  /** The combinator that the token is, or null. White space is not counted. */
  static @Nullable Combinator of(Token token) {
    if (token.isDelim('>')) {
      return CHILD;
    }
    if (token.isDelim('+')) {
      return NEXT_SIBLING;
    }
    return token.isDelim('~') ? SUBSEQUENT_SIBLING : null;
  }

  boolean relatesSiblings() {
    return this == NEXT_SIBLING || this == SUBSEQUENT_SIBLING;
  }

  /** Whether any number of elements may lie between the two. */
  boolean reachesFar() {
    return this == DESCENDANT || this == SUBSEQUENT_SIBLING;
  }
}
