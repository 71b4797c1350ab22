package dev.pollard.html.custom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.ShadowRootMode;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.forms.HTMLFormControlsCollection;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.Page;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ElementInternalsTest {
  private final Page page =
      new Page(
          """
          <form id=f><fieldset><label id=l><x-stars id=x name=stars></x-stars></label></fieldset></form>
          <form id=g></form>""");
  private final HTMLElement stars = page.find("x-stars");

  private ElementInternals define(boolean formAssociated) {
    CustomElement behaviour =
        new CustomElement() {
          @Override
          public void formAssociatedCallback(@Nullable HTMLFormElement form) {
            page.log.add("form=" + (form == null ? "none" : form.getId()));
          }

          @Override
          public void formDisabledCallback(boolean disabled) {
            page.log.add("disabled=" + disabled);
          }

          @Override
          public void formResetCallback() {
            page.log.add("reset");
          }
        };
    CustomElementOptions options =
        CustomElementOptions.builder().formAssociated(formAssociated).build();
    page.document.getCustomElements().define("x-stars", element -> behaviour, options);
    return stars.attachInternals();
  }

  @Test
  void upgradedElementIsListedLabelledAndSubmitted() {
    HTMLFormControlsCollection elements = page.form().getElements();
    assertThat(elements.getLength()).isEqualTo(1);
    ElementInternals internals = define(true);
    internals.setFormValue("4");

    assertThat(elements.item(1)).isSameAs(stars);
    assertThat(Page.ids(internals.getLabels())).isEqualTo("l");
    assertThat(new FormData(page.form()).entries()).hasToString("[stars=4]");
  }

  @Test
  void elementHearsOfItsFormAndOfBeingDisabled() {
    define(true);
    page.form().reset();
    page.find("fieldset").setAttribute("disabled", "");
    stars.setAttribute("form", "g");
    page.find("#g").setId("h");
    stars.remove();

    assertThat(page.events())
        .isEqualTo("form=f reset disabled=true form=g form=none disabled=false");
  }

  @Test
  void invalidElementMakesItsFormInvalid() {
    ElementInternals internals = define(true);
    internals.setValidity(ValidityStateFlags.builder().valueMissing(true).build(), "Pick one");

    assertThat(page.ids("form:invalid, x-stars:invalid")).isEqualTo("f x");
    assertThat(internals.getValidationMessage()).isEqualTo("Pick one");
    assertThatThrownBy(
            () -> internals.setValidity(ValidityStateFlags.builder().tooLong(true).build()))
        .hasMessage("setValidity: an invalid element needs a message");
    assertThat(internals.getValidity().getTooLong()).isFalse();
  }

  @Test
  void plainElementHasStatesAndItsShadowButNoForm() {
    ElementInternals internals = define(false);
    internals.getStates().add("lit");
    ShadowRoot root =
        stars.attachShadow(ShadowRootInit.builder().mode(ShadowRootMode.CLOSED).build());

    assertThat(page.ids(":state(lit)")).isEqualTo("x");
    assertThat(internals.getShadowRoot()).isSameAs(root);
    assertThatThrownBy(internals::getForm).hasMessage("form: <x-stars> is not form-associated");
    assertThatThrownBy(stars::attachInternals)
        .hasMessage("attachInternals: <x-stars> has handed out its internals already");
  }
}
