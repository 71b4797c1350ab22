package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of a {@code <select>}. */
final class SelectState extends ControlState {
  private static final SelectState UNTOUCHED = new SelectState();

  /** The selected option of a select that takes only one: {@link Selectedness}. */
  @Nullable HTMLOptionElement chosen;

  /**
   * The options that the select had when it was told to select none. Only a new one changes that.
   */
  @Nullable Set<HTMLOptionElement> declined;

  /** A cache, which is dropped when any option's selectedness changes. */
  @Nullable NodeSource<HTMLOptionElement> selectedOptions;

  /** Where {@link Options} last found an option, and so where it looks first for the next. */
  int lastIndex;

  /**
   * Set for the few selects that have ever had a {@code <selectedcontent>}; no other looks for one.
   */
  boolean hasHadSelectedContent;

  /** The first such element when it was last looked for. It may have left since. */
  @Nullable Element selectedContent;

  static SelectState read(HTMLSelectElement select) {
    return ControlState.read(select) instanceof SelectState state ? state : UNTOUCHED;
  }

  static SelectState edit(HTMLSelectElement select) {
    return (SelectState) ControlState.edit(select);
  }
}
