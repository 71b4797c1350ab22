package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/**
 * A move across one combinator to an element that matches a compound selector, and from which the
 * remaining steps succeed. A selector's steps lead away from its subject, right to left; those of
 * {@code :has()} lead away from its anchor, left to right.
 */
abstract class Step {
  final Combinator combinator;
  final Compound compound;
  final @Nullable Step next;

  Step(Combinator combinator, Compound compound, @Nullable Step next) {
    this.combinator = combinator;
    this.compound = compound;
    this.next = next;
  }

  abstract boolean succeedsFrom(Element start, MatchContext context);

  final boolean endsAt(Element element, MatchContext context) {
    context.steps++;
    return compound.matches(element, context)
        && (next == null || next.succeedsFrom(element, context));
  }
}
