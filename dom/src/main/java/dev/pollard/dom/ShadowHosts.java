package dev.pollard.dom;

import dev.pollard.dom.internal.ElementCreator;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.SlotChanges;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://dom.spec.whatwg.org/#concept-attach-a-shadow-root">Attaches shadow roots</a>.
 */
final class ShadowHosts {
  private static final SparseField<Element, ShadowRoot> ROOT = new SparseField<>();
  private static final Set<String> BUILT_IN_HOSTS =
      Set.of(
          "article",
          "aside",
          "blockquote",
          "body",
          "div",
          "footer",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "header",
          "main",
          "nav",
          "p",
          "section",
          "span");

  private ShadowHosts() {}

  static @Nullable ShadowRoot rootOf(Element element) {
    return element.has(Node.SHADOW_HOST) ? ROOT.get(element) : null;
  }

  static ShadowRoot attach(Element host, ShadowRootInit init) {
    if (!canHost(host)) {
      throw new DOMException(
          "attachShadow: " + host + " cannot have a shadow root", DOMException.NOT_SUPPORTED_ERROR);
    }
    ShadowRoot existing = rootOf(host);
    if (existing == null) {
      return create(host, init);
    }
    if (!existing.declarative || existing.getMode() != init.getMode()) {
      throw new DOMException(
          "attachShadow: " + host + " has a shadow root already", DOMException.NOT_SUPPORTED_ERROR);
    }
    while (existing.first != null) {
      Mutation.remove(existing.first);
    }
    existing.declarative = false;
    return existing;
  }

  static @Nullable ShadowRoot attachDeclarative(Element host, ShadowRootInit init) {
    if (!canHost(host) || host.has(Node.SHADOW_HOST)) {
      return null;
    }
    ShadowRoot root = create(host, init);
    root.declarative = true;
    return root;
  }

  static ShadowRoot create(Element host, ShadowRootInit init) {
    ShadowRoot root = new ShadowRoot(host, init);
    ROOT.set(host, root);
    host.flags |= Node.SHADOW_HOST;
    host.document.state.addObserver(SlotChanges.OBSERVER);
    for (TreeObserver observer : host.document.state.observers()) {
      observer.shadowTreeChanged(host);
    }
    return root;
  }

  private static boolean canHost(Element element) {
    String name = element.type.htmlName;
    ElementCreator custom = element.document.state.customElements;
    return name != null
        && (BUILT_IN_HOSTS.contains(name) || NameRules.isCustomElementName(name))
        && (custom == null || !custom.forbidsShadow(element));
  }
}
