package dev.pollard.html.internal.parser;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;

/**
 * <a href="https://html.spec.whatwg.org/#html-fragment-parsing-algorithm">Parses a fragment</a>.
 */
public final class FragmentParser {

  private FragmentParser() {}

  /** Parses the markup as the contents of the context, into a fragment of {@code owner}. */
  public static DocumentFragment parse(
      Element context, Document owner, String markup, boolean shadowRoots) {
    DocumentFragment fragment = owner.createDocumentFragment();
    ParseLimits limits = HtmlParser.limitsOf(Tree.document(context));
    ParseOptions options =
        limits == ParseLimits.DEFAULT && !shadowRoots
            ? ParseOptions.DEFAULT
            : ParseOptions.builder().limits(limits).declarativeShadowRoots(shadowRoots).build();
    DomBuilder builder = new DomBuilder(owner, context, options);
    String namespace = context.getNamespaceURI();
    boolean known =
        namespace == Namespaces.HTML
            || namespace == Namespaces.SVG
            || namespace == Namespaces.MATHML;
    // The fragment stands in for the root element, so that the nodes need not be moved afterwards.
    builder.setFragmentContext(
        known ? context.getLocalName() : "body",
        known ? namespace : Namespaces.HTML,
        fragment,
        Tree.state(context).mode == DocumentState.Mode.QUIRKS);
    new HtmlParser(builder, limits).parseAll(markup);
    return fragment;
  }
}
