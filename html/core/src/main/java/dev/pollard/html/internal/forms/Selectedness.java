package dev.pollard.html.internal.forms;

import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which options are <a
 * href="https://html.spec.whatwg.org/#concept-option-selectedness">selected</a>. A select that
 * takes one option remembers which, so that adding each of many options costs the same. The results
 * are those of the standard's "selectedness setting algorithm".
 */
public final class Selectedness {
  /** The state of an option that does not just follow its {@code selected} attribute. */
  private record Own(boolean selected, boolean dirty) {}

  private static final SparseField<HTMLOptionElement, Own> OWN = new SparseField<>();

  private Selectedness() {}

  public static boolean of(HTMLOptionElement option) {
    Own own = OWN.get(option);
    return own == null ? option.getDefaultSelected() : own.selected;
  }

  public static @Nullable HTMLOptionElement firstSelected(HTMLSelectElement select) {
    return select.getMultiple()
        ? Options.of(select).filter(Selectedness::of).findFirst().orElse(null)
        : SelectState.read(select).chosen;
  }

  public static void set(HTMLOptionElement option, boolean selected, boolean dirty) {
    OWN.set(option, new Own(selected, dirty));
    ElementStates.changed(option);
    HTMLSelectElement select = Options.selectOf(option);
    if (select == null) {
      return;
    }
    SelectState.edit(select).selectedOptions = null;
    if (selected && !select.getMultiple()) {
      choose(select, option);
    } else if (SelectState.read(select).chosen == null
        || SelectState.read(select).chosen == option) {
      fallBack(select);
    }
    SelectedContent.update(select);
  }

  /** Selects one option, or none even in a drop-down. */
  public static void selectOnly(HTMLSelectElement select, @Nullable HTMLOptionElement option) {
    if (select.getMultiple()) {
      Options.of(select).forEach(other -> mark(other, false));
    }
    choose(select, null);
    if (option == null) {
      SelectState.edit(select).declined = Options.of(select).collect(Collectors.toSet());
      SelectedContent.update(select);
    } else {
      set(option, true, true);
    }
  }

  static List<HTMLOptionElement> selectedOptions(HTMLSelectElement select) {
    Supplier<List<HTMLOptionElement>> find =
        () -> Options.of(select).filter(Selectedness::of).toList();
    SelectState state = SelectState.edit(select);
    if (state.selectedOptions == null) {
      state.selectedOptions = NodeSource.computed(select, Generations.STRUCTURE, find);
    }
    return state.selectedOptions.snapshot();
  }

  static void attributeChanged(HTMLOptionElement option) {
    if (!isDirty(option)) {
      set(option, option.getDefaultSelected(), false);
    }
  }

  static void inserted(HTMLOptionElement option) {
    HTMLSelectElement select = Options.selectOf(option);
    if (select == null || select.getMultiple()) {
      return;
    }
    if (of(option)) {
      choose(select, option);
    } else if (SelectState.read(select).chosen == null && !Options.isDisabled(option)) {
      Set<HTMLOptionElement> declined = SelectState.read(select).declined;
      if (declined == null || !declined.contains(option)) {
        fallBack(select);
      }
    }
  }

  static void removed(HTMLOptionElement option, Node oldParent) {
    HTMLSelectElement select = Options.selectAround(oldParent);
    if (select != null
        && select != Options.selectOf(option)
        && (SelectState.read(select).chosen == option
            || SelectState.read(select).declined != null)) {
      fallBack(select);
    }
  }

  static void reset(HTMLSelectElement select) {
    Options.of(select).forEach(option -> OWN.set(option, null));
    settle(select);
    SelectedContent.update(select);
  }

  /** Applies the rules afresh, as after a change of {@code multiple} or {@code size}. */
  static void settle(HTMLSelectElement select) {
    SelectState.edit(select).chosen = null;
    SelectState.edit(select).selectedOptions = null;
    if (!select.getMultiple()) {
      Options.of(select).filter(Selectedness::of).forEach(option -> choose(select, option));
    }
    if (SelectState.read(select).chosen == null) {
      fallBack(select);
    }
  }

  /** Called when no option of the select is selected, or when it takes several. */
  private static void fallBack(HTMLSelectElement select) {
    SelectState.edit(select).chosen = null;
    SelectState.edit(select).declined = null;
    if (Options.isDropDown(select)) {
      Options.of(select)
          .filter(option -> !Options.isDisabled(option))
          .findFirst()
          .ifPresent(first -> choose(select, first));
    }
  }

  private static void choose(HTMLSelectElement select, @Nullable HTMLOptionElement option) {
    HTMLOptionElement old = SelectState.read(select).chosen;
    if (old != null && old != option) {
      mark(old, false);
    }
    if (option != null) {
      mark(option, true);
    }
    SelectState.edit(select).chosen = option;
    SelectState.edit(select).declined = null;
    SelectState.edit(select).selectedOptions = null;
  }

  private static void mark(HTMLOptionElement option, boolean selected) {
    if (of(option) != selected) {
      OWN.set(option, new Own(selected, isDirty(option)));
    }
  }

  static boolean isDirty(HTMLOptionElement option) {
    Own own = OWN.get(option);
    return own != null && own.dirty;
  }
}
