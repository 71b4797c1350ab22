package dev.pollard.html.internal.forms;

import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementDefinition;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.events.internal.Activation;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLButtonElement;
import dev.pollard.html.forms.HTMLDataListElement;
import dev.pollard.html.forms.HTMLFieldSetElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLLabelElement;
import dev.pollard.html.forms.HTMLLegendElement;
import dev.pollard.html.forms.HTMLMeterElement;
import dev.pollard.html.forms.HTMLOptGroupElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLOutputElement;
import dev.pollard.html.forms.HTMLProgressElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.HTMLSelectedContentElement;
import dev.pollard.html.forms.HTMLTextAreaElement;
import org.jspecify.annotations.Nullable;

/** The table of the form elements: the class and the behaviour for each name. */
public final class FormElements {
  /** What every listed element does as the tree changes. */
  public static final ElementSteps<HTMLElement> LISTED = new ListedSteps<>();

  private FormElements() {}

  public static ElementDefinition<?> define(String localName) {
    return switch (localName) {
      case "button" -> ElementDefinition.of(HTMLButtonElement::new, new ButtonSteps());
      case "datalist" -> ElementDefinition.of(HTMLDataListElement::new);
      case "fieldset" -> ElementDefinition.of(HTMLFieldSetElement::new, LISTED);
      case "form" -> ElementDefinition.of(HTMLFormElement::new, new FormSteps());
      case "input" -> ElementDefinition.of(HTMLInputElement::new, new InputSteps());
      case "label" -> ElementDefinition.of(HTMLLabelElement::new, new LabelSteps());
      case "legend" -> ElementDefinition.of(HTMLLegendElement::new);
      case "meter" -> ElementDefinition.of(HTMLMeterElement::new);
      case "optgroup" -> ElementDefinition.of(HTMLOptGroupElement::new);
      case "option" -> ElementDefinition.of(HTMLOptionElement::new, new OptionSteps());
      case "output" -> ElementDefinition.of(HTMLOutputElement::new, LISTED);
      case "progress" -> ElementDefinition.of(HTMLProgressElement::new);
      case "select" -> ElementDefinition.of(HTMLSelectElement::new, new SelectSteps());
      case "selectedcontent" ->
          ElementDefinition.of(HTMLSelectedContentElement::new, new SelectedContent());
      case "textarea" -> ElementDefinition.of(HTMLTextAreaElement::new, new TextAreaSteps());
      default -> throw new IllegalArgumentException(localName + " is not a form element");
    };
  }

  private static final class FormSteps implements ElementSteps<HTMLFormElement> {
    @Override
    public void initialAttribute(HTMLFormElement form, Name name, String value) {}

    @Override
    public void attributeChanged(
        HTMLFormElement form, Name name, @Nullable String oldValue, @Nullable String value) {
      if (name.is("id") && form.isConnected()) {
        FormAttributes.formChanged(form, oldValue);
        FormAttributes.formChanged(form, value);
      }
    }

    @Override
    public void inserted(HTMLFormElement form) {
      if (form.isConnected()) {
        FormAttributes.formChanged(form, form.getId());
      }
    }

    @Override
    public void removed(HTMLFormElement form, ParentNode oldParent) {
      FormOwner.formRemoved(form);
      if (oldParent.isConnected()) {
        FormAttributes.formChanged(oldParent, form.getId());
      }
    }
  }

  private static final class ButtonSteps extends ListedSteps<HTMLButtonElement> {
    @Override
    public Activation activation(HTMLButtonElement button) {
      return click -> ButtonActivation.activate(button, click);
    }
  }

  private static final class LabelSteps implements ElementSteps<HTMLLabelElement> {
    @Override
    public Activation activation(HTMLLabelElement label) {
      return click -> Labels.activate(label, click);
    }
  }

  private static final class SelectSteps extends ListedSteps<HTMLSelectElement> {
    @Override
    void changed(HTMLSelectElement select, Name name, @Nullable String oldValue) {
      if (name.is("size") || (name.is("multiple") && select.getMultiple() == (oldValue == null))) {
        Selectedness.settle(select);
      }
    }
  }

  private static final class OptionSteps implements ElementSteps<HTMLOptionElement> {
    @Override
    public void initialAttribute(HTMLOptionElement option, Name name, String value) {}

    @Override
    public void attributeChanged(
        HTMLOptionElement option, Name name, @Nullable String oldValue, @Nullable String value) {
      if (name.is("selected") && (oldValue == null || value == null)) {
        Selectedness.attributeChanged(option);
      }
    }

    @Override
    public boolean heedsDetachedAncestors() {
      return true;
    }

    @Override
    public void inserted(HTMLOptionElement option) {
      Selectedness.inserted(option);
    }

    @Override
    public void parsingFinished(HTMLOptionElement option) {
      if (option.getSelected()) {
        SelectedContent.update(Options.selectOf(option));
      }
    }

    @Override
    public void removed(HTMLOptionElement option, ParentNode oldParent) {
      Selectedness.removed(option, oldParent);
    }
  }

  private static final class TextAreaSteps extends ListedSteps<HTMLTextAreaElement> {
    @Override
    public void childrenChanged(HTMLTextAreaElement textArea) {
      TextSelection.clamp(textArea);
    }

    @Override
    public void cloned(HTMLTextAreaElement source, HTMLTextAreaElement copy) {
      InputState.copy(source, copy);
    }
  }
}
