package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLDataListElement;
import dev.pollard.html.forms.HTMLFieldSetElement;
import dev.pollard.html.forms.HTMLFormControlsCollection;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLOptionsCollection;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The live collections of the form elements, each made on first use. */
public final class ControlLists {
  private static final SparseField<HTMLFieldSetElement, HTMLCollection<HTMLElement>> INSIDE =
      new SparseField<>();
  private static final SparseField<HTMLSelectElement, HTMLOptionsCollection> OPTIONS =
      new SparseField<>();
  private static final SparseField<HTMLElement, HTMLCollection<HTMLOptionElement>> SOME_OPTIONS =
      new SparseField<>();

  private ControlLists() {}

  public static HTMLFormControlsCollection elements(HTMLFormElement form) {
    FormState state = FormState.edit(form);
    if (state.elements == null) {
      state.elements = new HTMLFormControlsCollection(form, new OwnedControls(form));
    }
    return state.elements;
  }

  public static HTMLCollection<HTMLElement> inside(HTMLFieldSetElement fieldSet) {
    return INSIDE.getOrCreate(
        fieldSet,
        root -> Tree.ACCESS.collection(below(root, HTMLElement.class, Controls::isListed)));
  }

  public static HTMLOptionsCollection options(HTMLSelectElement select) {
    Predicate<HTMLOptionElement> isListed = option -> Options.selectOf(option) == select;
    return OPTIONS.getOrCreate(
        select,
        root -> new HTMLOptionsCollection(root, below(root, HTMLOptionElement.class, isListed)));
  }

  public static HTMLCollection<HTMLOptionElement> selectedOptions(HTMLSelectElement select) {
    return SOME_OPTIONS.getOrCreate(
        select, root -> Tree.ACCESS.collection(() -> Selectedness.selectedOptions(root)));
  }

  public static HTMLCollection<HTMLOptionElement> suggestions(HTMLDataListElement list) {
    return SOME_OPTIONS.getOrCreate(
        list, root -> Tree.ACCESS.collection(below(root, HTMLOptionElement.class, option -> true)));
  }

  /**
   * Called on the rare changes, other than to structure, ids and names, that alter a list. In
   * return, no list need be found anew when a control is disabled or styled.
   */
  static void invalidate(Element changed) {
    Tree.state(changed).generations.invalidateAll();
  }

  // The tests may look at ancestors below the root, since those come and go with the member.
  private static <T extends Element> NodeSource<T> below(
      Element root, Class<T> type, Predicate<T> test) {
    return NodeSource.descendants(root, type, test, Generations.STRUCTURE);
  }

  /** A form's {@code elements}: kept up to date step by step, where only nesting decides them. */
  private static final class OwnedControls implements NodeSource<HTMLElement> {
    private final HTMLFormElement form;
    private final NodeSource<HTMLElement> nested;
    private final NodeSource<HTMLElement> anywhere;

    OwnedControls(HTMLFormElement form) {
      Predicate<HTMLElement> isMember =
          element ->
              Controls.isListed(element)
                  && !Inputs.is(element, InputType.IMAGE)
                  && FormOwner.of(element) == form;
      this.form = form;
      this.nested = below(form, HTMLElement.class, isMember);
      this.anywhere =
          NodeSource.computed(
              form,
              Generations.ID_OR_NAME,
              () -> FormOwner.controlsOf(form).filter(isMember).toList());
    }

    @Override
    public List<HTMLElement> snapshot() {
      return source().snapshot();
    }

    @Override
    public int length() {
      return source().length();
    }

    @Override
    public @Nullable HTMLElement item(int index) {
      return source().item(index);
    }

    private NodeSource<HTMLElement> source() {
      return FormOwner.followsNesting(form) ? nested : anywhere;
    }
  }
}
