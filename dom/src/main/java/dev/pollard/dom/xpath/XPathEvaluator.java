package dev.pollard.dom.xpath;

import dev.pollard.webidl.internal.PlatformObject;

/** Evaluates XPath without naming a document. */
public final class XPathEvaluator extends PlatformObject implements XPathEvaluatorBase {
  /** Makes an evaluator. It holds no state. */
  public XPathEvaluator() {}
}
