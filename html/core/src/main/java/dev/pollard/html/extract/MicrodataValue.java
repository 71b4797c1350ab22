package dev.pollard.html.extract;

import dev.pollard.dom.Element;

/** The value of a property: text or a nested item. */
public sealed interface MicrodataValue permits MicrodataText, MicrodataItem {
  /** The element that the value comes from. */
  Element getElement();
}
