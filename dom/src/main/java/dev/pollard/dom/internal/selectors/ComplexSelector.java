package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compound selectors joined by combinators, and the pseudo-elements at their end. */
public final class ComplexSelector {
  /** A compound and the combinator before it. That of the first matters only in {@code :has()}. */
  record Link(Combinator combinator, Compound compound) {}

  private final List<Link> links;
  private final List<PseudoElement> pseudoElements;
  private final Compound subject;
  private final @Nullable Step steps;
  private final int specificity;

  ComplexSelector(List<Link> links, List<PseudoElement> pseudoElements) {
    this.links = links;
    this.pseudoElements = pseudoElements;
    subject = links.get(links.size() - 1).compound();
    Step step = null;
    int sum = subject.specificity();
    for (int i = 1; i < links.size(); i++) {
      Compound left = links.get(i - 1).compound();
      step = new LineStep(links.get(i).combinator(), false, left, step);
      sum = Specificity.add(sum, left.specificity());
    }
    for (PseudoElement pseudoElement : pseudoElements) {
      sum = Specificity.add(sum, pseudoElement.specificity());
    }
    steps = step;
    specificity = sum;
  }

  /** The steps of a relative selector. */
  Step stepsFromAnchor() {
    Step step = null;
    for (int i = links.size() - 1; i >= 0; i--) {
      Combinator combinator = links.get(i).combinator();
      Compound compound = links.get(i).compound();
      step =
          combinator.relatesSiblings()
              ? new LineStep(combinator, true, compound, step)
              : new DownwardStep(combinator, compound, step);
    }
    return Objects.requireNonNull(step);
  }

  /** Whether the element matches all that comes before the pseudo-elements. */
  public boolean matches(Element element, MatchContext context) {
    return subject.matches(element, context)
        && (steps == null || steps.succeedsFrom(element, context));
  }

  @Nullable String enclosingId() {
    String id = subject.id();
    for (int i = links.size() - 1; i > 0 && id == null; i--) {
      id = links.get(i).combinator().relatesSiblings() ? null : links.get(i - 1).compound().id();
    }
    return id;
  }

  void describe(Dependencies into, Reach ofSubject) {
    Reach reach = ofSubject;
    for (PseudoElement pseudoElement : pseudoElements) {
      pseudoElement.describe(into);
      boolean crosses = pseudoElement.name().equals("slotted") || !pseudoElement.parts().isEmpty();
      reach = crosses ? Reach.SUBTREE : reach;
    }
    for (int i = links.size() - 1; i >= 0; i--) {
      links.get(i).compound().describe(into, reach);
      Combinator combinator = links.get(i).combinator();
      if (combinator.relatesSiblings()) {
        into.note(combinator.reachesFar() ? Place.EARLIER : Place.PREVIOUS, reach);
      }
      reach = reach.before(combinator);
    }
  }

  /** As {@link #describe}, for an argument of {@code :has()}. */
  void describeAsRelative(Dependencies into, Reach toAnchors) {
    int siblings = 0;
    for (Link link : links) {
      link.compound().describe(into, toAnchors);
      if (link.combinator().relatesSiblings()) {
        into.noteAnyElement(toAnchors);
        into.noteSiblingsSearched(link.combinator().reachesFar() ? Reach.ALL_SIBLINGS : ++siblings);
      }
    }
  }

  /** The compounds that ancestors of the subject must match. */
  public List<Compound> ancestors() {
    List<Compound> ancestors = new ArrayList<>();
    for (int i = 1; i < links.size(); i++) {
      if (!links.get(i).combinator().relatesSiblings()) {
        ancestors.add(links.get(i - 1).compound());
      }
    }
    return ancestors;
  }

  /** The last compound before the pseudo-elements. */
  public Compound subject() {
    return subject;
  }

  public List<PseudoElement> pseudoElements() {
    return pseudoElements;
  }

  /** A number that is greater for a more specific selector. */
  public int specificity() {
    return specificity;
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    for (Link link : links) {
      out.append(link.combinator().text);
      boolean hasPseudoElement = link.compound() == subject && !pseudoElements.isEmpty();
      out.append(link.compound().serialize(hasPseudoElement ? "" : "*"));
    }
    for (PseudoElement pseudoElement : pseudoElements) {
      out.append(pseudoElement);
    }
    return out.substring(out.indexOf("  ") == 0 ? 2 : 1);
  }
}
