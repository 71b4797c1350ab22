package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.file.File;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.internal.custom.Callback;
import dev.pollard.html.internal.custom.CustomState;
import dev.pollard.html.internal.custom.Reactions;
import dev.pollard.html.internal.forms.values.Lines;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of a <a
 * href="https://html.spec.whatwg.org/#form-associated-custom-element">form-associated custom
 * element</a>.
 */
public final class CustomControl {
  private static final SparseField<Element, CustomControl> STATE = new SparseField<>();

  private final HTMLElement element;
  private @Nullable HTMLFormElement lastOwner;
  private boolean wasDisabled;
  private @Nullable Object value;
  private @Nullable Object restorable;
  private Set<Flaw> flaws = Set.of();
  private String message = "";
  private HTMLElement anchor;

  private CustomControl(HTMLElement element) {
    this.element = element;
    this.anchor = element;
  }

  /** Makes the element a control, from the moment that its constructor can see it. */
  public static void attach(HTMLElement element) {
    STATE.set(element, new CustomControl(element));
    Tree.state(element).addObserver(CustomControlObserver.INSTANCE);
    if (element.getParentNode() != null || element.hasChildNodes()) {
      FormAttributes.add(element);
      ControlLists.invalidate(element);
    }
  }

  /** Undoes {@link #attach}, after the constructor has failed. */
  public static void detach(Element element) {
    if (is(element)) {
      STATE.set(element, null);
      FormAttributes.remove(element, Tree.attribute(element, "form"));
      ControlLists.invalidate(element);
    }
  }

  static @Nullable CustomControl of(Element element) {
    return STATE.get(element);
  }

  static boolean is(Element element) {
    return of(element) != null;
  }

  public static CustomControl require(String operation, Element element) {
    CustomControl control = of(element);
    if (control == null) {
      throw new DOMException(
          operation + ": " + element + " is not form-associated", DOMException.NOT_SUPPORTED_ERROR);
    }
    return control;
  }

  /** Tells a custom control if its form, or its being disabled, is not what it was last told. */
  public static void refresh(Element element) {
    CustomControl control = of(element);
    if (control == null || !CustomState.isDefined(element)) {
      return;
    }
    HTMLFormElement owner = FormOwner.of(element);
    if (owner != control.lastOwner) {
      control.lastOwner = owner;
      CustomState.enqueue(element, Callback.FORM_ASSOCIATED, owner);
    }
    if (Disabled.isDisabled(element) != control.wasDisabled) {
      control.wasDisabled = !control.wasDisabled;
      CustomState.enqueue(element, Callback.FORM_DISABLED, control.wasDisabled);
    }
  }

  /** Each of the two is null, a string, a file or a {@link FormData}. */
  public void setValue(@Nullable Object newValue, @Nullable Object state) {
    value = copyOf(newValue);
    restorable = copyOf(state);
  }

  public void setValidity(Set<Flaw> newFlaws, String newMessage, @Nullable HTMLElement newAnchor) {
    if (!newFlaws.isEmpty() && newMessage.isEmpty()) {
      throw new IllegalArgumentException("setValidity: an invalid element needs a message");
    }
    if (newAnchor != null && !Traversal.isShadowIncludingInclusiveAncestor(element, newAnchor)) {
      throw new DOMException(
          "setValidity: the anchor " + newAnchor + " is not inside " + element,
          DOMException.NOT_FOUND_ERROR);
    }
    flaws = newFlaws;
    ElementStates.changed(element);
    message = flaws.isEmpty() ? "" : Lines.withLf(newMessage);
    anchor = Objects.requireNonNullElse(newAnchor, element);
  }

  public String message() {
    return message;
  }

  boolean suffers(Flaw flaw) {
    return flaws.contains(flaw);
  }

  /** The element that gets the focus when this one is reported as invalid. */
  HTMLElement anchor() {
    return anchor;
  }

  /** What the element wants back when the user returns to its page. */
  @Nullable Object restorable() {
    return restorable;
  }

  void restore(Object state) {
    CustomState.enqueue(element, Callback.FORM_STATE_RESTORE, state, "restore");
    Reactions.settle();
  }

  void reset() {
    CustomState.enqueue(element, Callback.FORM_RESET);
  }

  void appendTo(FormData data, String name) {
    if (value instanceof FormData entries) {
      entries.forEach(entry -> append(data, entry.getKey(), entry.getValue()));
    } else if (value != null && !name.isEmpty()) {
      append(data, name, value);
    }
  }

  private static @Nullable Object copyOf(@Nullable Object value) {
    if (value instanceof FormData entries) {
      FormData copy = new FormData();
      entries.forEach(entry -> append(copy, entry.getKey(), entry.getValue()));
      return copy;
    }
    return value;
  }

  private static void append(FormData data, String name, Object value) {
    if (value instanceof File file) {
      data.append(name, file);
    } else {
      data.append(name, (String) value);
    }
  }
}
