package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Activation;
import dev.pollard.html.internal.reflect.Reflect;
import org.jspecify.annotations.Nullable;

/** A click on the first {@code <summary>} of a {@code <details>} opens or closes it. */
public final class SummarySteps implements ElementSteps<Element>, ElementSteps.ClickOnly {
  /** The {@code <details>} that the element is the summary of, or null. */
  public static @Nullable Element detailsOf(Element summary) {
    Element parent = summary.getParentElement();
    return parent != null
            && Tree.is(parent, "details")
            && Tree.firstChild(parent, "summary") == summary
        ? parent
        : null;
  }

  @Override
  public Activation activation(Element summary) {
    return click -> {
      Element details = detailsOf(summary);
      if (details != null) {
        Reflect.setBoolean(details, "open", !Tree.hasAttribute(details, "open"));
      }
    };
  }
}
