package dev.pollard.html.internal.custom;

import dev.pollard.dom.Element;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.custom.CustomState.Stage;
import dev.pollard.html.internal.forms.CustomControl;
import dev.pollard.webidl.DOMException;

/** <a href="https://html.spec.whatwg.org/#concept-upgrade-an-element">Upgrades</a> an element. */
public final class Upgrade {
  private Upgrade() {}

  /** Enqueues an upgrade, if the element awaits one and has a definition. */
  public static void attempt(Element element) {
    Definition definition =
        Definitions.lookUp(Tree.document(element), Tree.type(element), Tree.isValue(element));
    CustomState known = definition == null ? null : CustomState.of(element);
    if (definition != null && (known == null || known.stage == Stage.UNDEFINED)) {
      CustomState state = CustomState.start(element, null);
      state.add(definition.elementClass, () -> run(element, definition));
      Reactions.enqueue(state);
    }
  }

  /** Throws what the constructor throws, and leaves the element failed. */
  static void run(Element element, Definition definition) {
    CustomState known = CustomState.of(element);
    if (known != null && known.stage != Stage.UNDEFINED) {
      return;
    }
    CustomState state = CustomState.start(element, definition);
    state.stage = Stage.FAILED;
    Name[] names = Tree.attributeNames(element);
    String[] values = Tree.attributeValues(element);
    for (int i = 0; i < names.length; i++) {
      state.add(
          Callback.ATTRIBUTE_CHANGED, names[i].localName, null, values[i], names[i].namespace);
    }
    if (element.isConnected()) {
      state.add(Callback.CONNECTED);
    }
    definition.constructionStack.add(element);
    try {
      construct(state, definition);
      state.becomeCustom();
    } finally {
      definition.constructionStack.remove(definition.constructionStack.size() - 1);
      if (state.stage != Stage.CUSTOM) {
        state.stage = Stage.FAILED;
        state.definition = null;
        state.reactions.clear();
        CustomControl.detach(element);
      }
    }
  }

  private static void construct(CustomState state, Definition definition) {
    ShadowRoot shadow = Tree.shadowRoot(state.element);
    if (definition.elementClass.disables("shadow") && shadow != null) {
      throw new DOMException(
          "upgrade: <" + definition.name + "> disables shadow trees, but has one",
          DOMException.NOT_SUPPORTED_ERROR);
    }
    state.hasForeignShadow = shadow != null && !Tree.ACCESS.isDeclarative(shadow);
    state.stage = Stage.PRECUSTOMIZED;
    if (definition.elementClass.construct(definition) != state.element) {
      throw new IllegalArgumentException(
          "upgrade: the constructor of <" + definition.name + "> gave another object");
    }
  }
}
