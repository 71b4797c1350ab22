package dev.pollard.html.user;

import dev.pollard.html.file.FileList;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.internal.elements.SyntheticClick;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.focus.FocusableAreas;
import dev.pollard.html.internal.forms.Options;
import dev.pollard.html.internal.forms.RadioGroup;
import dev.pollard.html.internal.forms.UserEdits;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks among options, radio buttons and files. */
final class Choosing {
  private static final int MOST_LISTED = 20;

  private Choosing() {}

  static void choose(HTMLSelectElement select, List<String> names) {
    if (!select.getMultiple() && names.size() != 1) {
      throw Reach.unfit("choose", select, "takes one option, not " + names.size());
    }
    Set<HTMLOptionElement> wanted =
        names.stream().map(name -> find(select, name)).collect(Collectors.toSet());
    Pointer.click(select);
    select(select, wanted);
  }

  static void chooseOnly(HTMLOptionElement option) {
    HTMLSelectElement select = Options.selectOf(option);
    if (select != null) {
      select(select, Set.of(option));
    }
  }

  static void upload(HTMLInputElement input, FileList files) {
    if (!input.getMultiple() && files.getLength() > 1) {
      throw Reach.unfit("upload", input, "takes one file, not " + files.getLength());
    }
    input.setFiles(files);
    UserEdits.finish(input);
  }

  /** Selects the enabled option after the selected one, or before it. */
  static void stepThrough(HTMLSelectElement select, boolean onwards) {
    int step = onwards ? 1 : -1;
    int index = select.getSelectedIndex() + step;
    HTMLOptionElement option = select.item(index);
    while (option != null && Options.isDisabled(option)) {
      index += step;
      option = select.item(index);
    }
    if (option != null) {
      select(select, Set.of(option));
    }
  }

  /** Checks the next enabled button of a group, or the one before, going round at the ends. */
  static void stepThroughGroup(HTMLInputElement radio, boolean onwards) {
    RadioGroup group = RadioGroup.of(radio);
    List<HTMLInputElement> buttons =
        group == null ? List.of() : group.buttons().filter(FocusableAreas::isFocusable).toList();
    if (buttons.size() > 1) {
      int index = Math.floorMod(buttons.indexOf(radio) + (onwards ? 1 : -1), buttons.size());
      Focus.focus(buttons.get(index));
      SyntheticClick.clickForUser(buttons.get(index));
    }
  }

  private static void select(HTMLSelectElement select, Set<HTMLOptionElement> wanted) {
    if (!wanted.equals(Set.copyOf(select.getSelectedOptions().toList()))) {
      select.setSelectedIndex(-1);
      wanted.forEach(option -> option.setSelected(true));
      UserEdits.finish(select);
    }
  }

  private static HTMLOptionElement find(HTMLSelectElement select, String name) {
    List<HTMLOptionElement> options = select.getOptions().toList();
    HTMLOptionElement found =
        Stream.concat(
                options.stream().filter(option -> option.getValue().equals(name)),
                options.stream().filter(option -> option.getLabel().equals(name)))
            .findFirst()
            .orElseThrow(() -> notFound(select, name));
    if (Options.isDisabled(found)) {
      throw Reach.refusal("choose", select, "has disabled the option \"" + name + "\"");
    }
    return found;
  }

  private static DOMException notFound(HTMLSelectElement select, String name) {
    String labels =
        select.getOptions().stream()
            .limit(MOST_LISTED)
            .map(HTMLOptionElement::getLabel)
            .collect(
                Collectors.joining(", ", "[", select.getLength() > MOST_LISTED ? ", …]" : "]"));
    return new DOMException(
        Reach.message("choose", select, "has no option \"" + name + "\" among " + labels),
        DOMException.NOT_FOUND_ERROR);
  }
}
