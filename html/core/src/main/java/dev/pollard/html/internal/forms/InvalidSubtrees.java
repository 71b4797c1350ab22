package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.html.forms.HTMLFieldSetElement;
import dev.pollard.html.forms.HTMLFormElement;
import java.util.HashSet;
import java.util.Set;

/**
 * Which forms and fieldsets have an invalid control below them, for one query. One walk answers for
 * all that are nested in the first that is asked about.
 */
final class InvalidSubtrees {
  private final Ancestry ancestry;
  private final Set<Element> walked = new HashSet<>();
  private final Set<Node> aboveInvalid = new HashSet<>();

  private InvalidSubtrees(Ancestry ancestry) {
    this.ancestry = ancestry;
  }

  static InvalidSubtrees of(MatchContext context) {
    return context.once(InvalidSubtrees.class, () -> new InvalidSubtrees(context::nearest));
  }

  boolean holdsInvalid(Element group) {
    if (!walked.contains(group)) {
      walk(group);
    }
    return aboveInvalid.contains(group);
  }

  private void walk(Element group) {
    for (Element e = group; e != null; e = Traversal.nextElement(e, group)) {
      if (e instanceof HTMLFieldSetElement || e instanceof HTMLFormElement) {
        walked.add(e);
      } else if (Validation.isInvalid(e, ancestry)) {
        Node above = e.getParentNode();
        while (above != null && aboveInvalid.add(above)) {
          above = above.getParentNode();
        }
      }
    }
  }
}
