package dev.pollard.html.internal.custom;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.events.internal.ErrorReports;
import dev.pollard.html.custom.CustomElement;
import dev.pollard.html.custom.CustomElementOptions;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A custom element that is defined in Java. */
public record JavaElementClass(
    Function<? super HTMLElement, ? extends CustomElement> constructor,
    CustomElementOptions options)
    implements ElementClass {
  private static final SparseField<Element, CustomElement> BEHAVIOUR = new SparseField<>();

  @Override
  public boolean isFormAssociated() {
    return options.getFormAssociated();
  }

  @Override
  public boolean disables(String feature) {
    return false;
  }

  @Override
  public boolean observes(String attribute) {
    return options.getObservedAttributes().contains(attribute);
  }

  @Override
  public boolean has(Callback callback) {
    return callback != Callback.CONNECTED_MOVE && callback != Callback.FORM_STATE_RESTORE;
  }

  @Override
  public Object construct(Definition definition) {
    HTMLElement element = (HTMLElement) definition.elementUnderConstruction();
    BEHAVIOUR.set(
        element, Objects.requireNonNull(constructor.apply(element), "the constructor gave null"));
    return element;
  }

  @Override
  public void call(Element element, Callback callback, @Nullable Object... arguments) {
    CustomElement behaviour = BEHAVIOUR.get(element);
    if (behaviour == null) {
      return;
    }
    Object first = arguments.length == 0 ? null : arguments[0];
    switch (callback) {
      case CONNECTED -> behaviour.connectedCallback();
      case DISCONNECTED -> behaviour.disconnectedCallback();
      case ADOPTED ->
          behaviour.adoptedCallback(
              (Document) Objects.requireNonNull(first),
              (Document) Objects.requireNonNull(arguments[1]));
      case ATTRIBUTE_CHANGED ->
          behaviour.attributeChangedCallback(
              String.valueOf(first), (String) arguments[1], (String) arguments[2]);
      case FORM_ASSOCIATED -> behaviour.formAssociatedCallback((HTMLFormElement) first);
      case FORM_DISABLED -> behaviour.formDisabledCallback(Boolean.TRUE.equals(first));
      case FORM_RESET -> behaviour.formResetCallback();
      case CONNECTED_MOVE, FORM_STATE_RESTORE ->
          throw new IllegalArgumentException("Java has no " + callback.method);
    }
  }

  @Override
  public void report(Element element, Throwable exception) {
    ErrorReports.report(element, exception);
  }
}
