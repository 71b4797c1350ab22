package dev.pollard.dom.xpath;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;
import org.jaxen.ContextSupport;
import org.jaxen.expr.DefaultNameStep;
import org.jaxen.expr.PredicateSet;
import org.jaxen.expr.iter.IterableAxis;
import org.jaxen.saxpath.Axis;
import org.jspecify.annotations.Nullable;

/**
 * A step that tests a name, with <a
 * href="https://html.spec.whatwg.org/#interactions-with-xpath-and-xslt">HTML's rules</a>.
 */
final class NameTest extends DefaultNameStep {
  private static final long serialVersionUID = 1L;

  private final @Nullable String namespace;
  private final String lowerCaseName;

  NameTest(IterableAxis axis, String prefix, @Nullable String namespace, String localName) {
    super(axis, prefix, localName, new PredicateSet());
    this.namespace = namespace;
    this.lowerCaseName = Ascii.toLower(localName);
  }

  @Override
  public boolean matches(Object node, ContextSupport support) {
    if (node instanceof Element element) {
      boolean inHtml = Tree.state(element).html;
      String found = element.getNamespaceURI();
      return hasName(element.getLocalName(), inHtml && Namespaces.HTML.equals(found))
          && hasNamespace(found, inHtml ? Namespaces.HTML : null);
    }
    if (node instanceof Attr attr && getAxis() == Axis.ATTRIBUTE) {
      Element owner = Objects.requireNonNull(attr.getOwnerElement());
      boolean anyCase =
          namespace == null
              && Tree.state(owner).html
              && Namespaces.HTML.equals(owner.getNamespaceURI());
      return hasName(attr.getLocalName(), anyCase) && hasNamespace(attr.getNamespaceURI(), null);
    }
    return false;
  }

  private boolean hasName(String found, boolean anyCase) {
    return isMatchesAnyName() || found.equals(anyCase ? lowerCaseName : getLocalName());
  }

  private boolean hasNamespace(@Nullable String found, @Nullable String byDefault) {
    return namespace == null
        ? isMatchesAnyName() || Objects.equals(found, byDefault)
        : namespace.equals(found);
  }
}
