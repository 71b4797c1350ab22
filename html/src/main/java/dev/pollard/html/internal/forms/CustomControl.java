package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.file.File;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.webidl.internal.Slot;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of a <a
 * href="https://html.spec.whatwg.org/#form-associated-custom-element">form-associated custom
 * element</a>. The static methods take any element, and do nothing for others.
 */
public final class CustomControl {
  /** The element's callbacks, which are queued and not run at once. */
  public interface Callbacks {
    void formAssociated(@Nullable HTMLFormElement form);

    void formDisabled(boolean disabled);

    void formReset();
  }

  private static final Slot<CustomControl> STATE = new Slot<>();

  private final Callbacks callbacks;
  private @Nullable HTMLFormElement lastOwner;
  private boolean wasDisabled;
  private @Nullable Object value;
  private Set<Flaw> flaws = Set.of();

  private @Nullable HTMLElement anchor;

  private CustomControl(Callbacks callbacks) {
    this.callbacks = callbacks;
  }

  /** Makes the element a form control, as its definition asks. */
  public static void attach(HTMLElement element, Callbacks callbacks) {
    STATE.set(element, new CustomControl(callbacks));
  }

  public static boolean is(Element element) {
    return STATE.get(element) != null;
  }

  /** Tells the element if its form or its being disabled has changed since it was last told. */
  static void refresh(Element element) {
    CustomControl control = STATE.get(element);
    if (control == null) {
      return;
    }
    HTMLFormElement owner = FormOwner.of(element);
    if (owner != control.lastOwner) {
      control.lastOwner = owner;
      control.callbacks.formAssociated(owner);
    }
    if (Disabled.isDisabled(element) != control.wasDisabled) {
      control.wasDisabled = !control.wasDisabled;
      control.callbacks.formDisabled(control.wasDisabled);
    }
  }

  static void refreshInside(Element root) {
    if (Tree.state(root).customElements != null) {
      Walk.inclusive(root, HTMLElement.class).forEach(CustomControl::refresh);
    }
  }

  static void reset(Element element) {
    CustomControl control = STATE.get(element);
    if (control != null) {
      control.callbacks.formReset();
    }
  }

  static boolean suffers(Element element, Flaw flaw) {
    CustomControl control = STATE.get(element);
    return control != null && control.flaws.contains(flaw);
  }

  /** The element that gets the focus when this one is reported as invalid. */
  static HTMLElement validationAnchor(HTMLElement element) {
    CustomControl control = STATE.get(element);
    return control == null || control.anchor == null ? element : control.anchor;
  }

  static void appendValue(Element element, String name, FormData data) {
    Object value = Objects.requireNonNull(STATE.get(element)).value;
    if (value instanceof FormData entries) {
      entries.forEach(entry -> append(data, entry.getKey(), entry.getValue()));
    } else if (value != null && !name.isEmpty()) {
      append(data, name, value);
    }
  }

  static void append(FormData data, String name, Object value) {
    if (value instanceof File file) {
      data.append(name, file);
    } else {
      data.append(name, (String) value);
    }
  }
}
