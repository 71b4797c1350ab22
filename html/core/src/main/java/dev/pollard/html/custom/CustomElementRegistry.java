package dev.pollard.html.custom;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.custom.Definitions;
import dev.pollard.html.internal.custom.JavaElementClass;
import dev.pollard.html.internal.custom.Reactions;
import dev.pollard.html.internal.custom.Upgrade;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.function.Function;

/**
 * A document's custom element definitions. Elements that are in the document, or that enter it
 * later, are upgraded once their name is defined.
 *
 * @see <a href="https://html.spec.whatwg.org/#custom-elements-api">HTML Standard</a>
 */
public final class CustomElementRegistry extends PlatformObject {
  /**
   * @hidden
   */
  public CustomElementRegistry(Definitions definitions) {
    Definitions.OF_REGISTRY.set(this, definitions);
  }

  /**
   * Defines an autonomous element. The function is called once for each element, and gives its
   * behaviour.
   */
  public void define(
      String name, Function<? super HTMLElement, ? extends CustomElement> constructor) {
    define(name, constructor, CustomElementOptions.DEFAULT);
  }

  /**
   * Defines an element with options.
   *
   * @throws DOMException {@code SyntaxError} if the name is not valid, {@code NotSupportedError} if
   *     it is taken or the element to extend is not a built-in one
   */
  public void define(
      String name,
      Function<? super HTMLElement, ? extends CustomElement> constructor,
      CustomElementOptions options) {
    Definitions.of(this)
        .define(name, options.getExtends(), null, () -> new JavaElementClass(constructor, options));
  }

  public boolean isDefined(String name) {
    return Definitions.of(this).byName(name) != null;
  }

  /** Upgrades the elements of a subtree that is not in the document. */
  public void upgrade(Node root) {
    Reactions.around(
        () -> {
          for (Node node = root; node != null; node = Traversal.nextShadowIncluding(node, root)) {
            if (node instanceof Element element) {
              Upgrade.attempt(element);
            }
          }
        });
  }
}
