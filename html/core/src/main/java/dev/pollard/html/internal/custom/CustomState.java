package dev.pollard.html.internal.custom;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.forms.CustomControl;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How far an element is on its way to being custom. Elements that never met a definition have none.
 */
public final class CustomState {
  /**
   * The <a href="https://dom.spec.whatwg.org/#concept-element-custom-element-state">states</a> past
   * "uncustomized".
   */
  public enum Stage {
    UNDEFINED,
    FAILED,
    PRECUSTOMIZED,
    CUSTOM
  }

  private static final SparseField<Element, CustomState> OF_ELEMENT = new SparseField<>();

  final Element element;
  final Deque<Runnable> reactions = new ArrayDeque<>(2);
  @Nullable Definition definition;
  Stage stage = Stage.UNDEFINED;

  /** Whether a program gave the element a shadow root before it was upgraded. */
  boolean hasForeignShadow;

  private CustomState(Element element) {
    this.element = element;
  }

  public static @Nullable CustomState of(Element element) {
    return OF_ELEMENT.get(element);
  }

  static CustomState start(Element element, @Nullable Definition definition) {
    CustomState state = OF_ELEMENT.getOrCreate(element, CustomState::new);
    state.definition = definition;
    if (definition != null
        && definition.isAutonomous()
        && definition.elementClass.isFormAssociated()) {
      CustomControl.attach((HTMLElement) element);
    }
    return state;
  }

  /** Whether the element matches {@code :defined}. */
  public static boolean isDefined(Element element) {
    CustomState state = of(element);
    if (state != null) {
      return state.stage == Stage.CUSTOM;
    }
    String name = Tree.type(element).htmlName;
    return name == null || (Tree.isValue(element) == null && !NameRules.isCustomElementName(name));
  }

  /** Enqueues a callback of a custom element, if it has that one. */
  public static void enqueue(Element element, Callback callback, @Nullable Object... arguments) {
    CustomState state = of(element);
    if (state != null && state.stage == Stage.CUSTOM) {
      int before = state.reactions.size();
      state.add(callback, arguments);
      if (state.reactions.size() > before) {
        Reactions.enqueue(state);
      }
    }
  }

  void becomeCustom() {
    stage = Stage.CUSTOM;
    ElementStates.changed(element);
    CustomControl.refresh(element);
  }

  /** Adds to the element's own queue, which someone must have arranged to empty. */
  void add(Callback callback, @Nullable Object... arguments) {
    ElementClass type = Objects.requireNonNull(definition).elementClass;
    if (callback == Callback.CONNECTED_MOVE && !type.has(callback)) {
      add(Callback.DISCONNECTED);
      add(Callback.CONNECTED);
    } else if (type.has(callback)
        && (callback != Callback.ATTRIBUTE_CHANGED
            || type.observes(String.valueOf(arguments[0])))) {
      add(type, () -> type.call(element, callback, arguments));
    }
  }

  void add(ElementClass type, Runnable reaction) {
    reactions.add(() -> Reactions.runReporting(type, element, reaction));
  }
}
