package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.webidl.internal.Slot;

/** The members of SVG elements that only script needs. */
public final class ScriptedSvg {
  private static final Slot<SVGAnimatedString> CLASS_NAME = new Slot<>();

  private ScriptedSvg() {}

  public static SVGAnimatedString getClassName(Element element) {
    return CLASS_NAME.getOrCreate(element, e -> new SVGAnimatedString(e, "class"));
  }
}
