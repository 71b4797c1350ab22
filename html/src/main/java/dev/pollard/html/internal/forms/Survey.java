package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Remembers, for one query or one validation of a form, the answers that need a walk of the tree.
 * So asking about every control stays linear, and writes nothing to the document.
 */
public final class Survey {
  private final Set<Node> surveyedScopes = new HashSet<>();
  private final Set<RadioGroup> checkedGroups = new HashSet<>();
  private final Set<RadioGroup> requiredGroups = new HashSet<>();
  private final Map<HTMLFormElement, Optional<HTMLElement>> defaultButtons = new HashMap<>();

  /** Whether this radio button or another of its group is checked. */
  boolean isGroupChecked(HTMLInputElement radio) {
    return Checkedness.of(radio) || checkedGroups.contains(surveyedGroup(radio));
  }

  /** Whether a button of this one's group is required. As in Chromium, that takes a name. */
  boolean isGroupRequired(HTMLInputElement radio) {
    return requiredGroups.contains(surveyedGroup(radio));
  }

  boolean isDefaultButton(Element element) {
    HTMLFormElement form = SubmitButtons.is(element) ? FormOwner.of(element) : null;
    return form != null
        && defaultButtons.computeIfAbsent(form, SubmitButtons::defaultOf).orElse(null) == element;
  }

  private @Nullable RadioGroup surveyedGroup(HTMLInputElement radio) {
    RadioGroup group = RadioGroup.of(radio);
    if (group != null && surveyedScopes.add(group.scope())) {
      RadioGroup.inputsIn(group.scope()).forEach(this::count);
    }
    return group;
  }

  private void count(HTMLInputElement input) {
    boolean checked = Checkedness.of(input);
    RadioGroup group = checked || input.getRequired() ? RadioGroup.of(input) : null;
    if (group != null && checked) {
      checkedGroups.add(group);
    }
    if (group != null && input.getRequired()) {
      requiredGroups.add(group);
    }
  }
}
