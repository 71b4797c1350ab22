package dev.pollard.html.internal.focus;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.events.FocusEvent;
import dev.pollard.events.FocusEventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.html.forms.HTMLLabelElement;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.forms.UserEdits;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The focused element of one document, and the events that tell of its changes. */
public final class Focus implements TreeObserver {
  private static final SparseField<Document, Focus> OF_DOCUMENT = new SparseField<>();

  private static final Set<String> AFFECT_FOCUS =
      Set.of(
          "class",
          "contenteditable",
          "disabled",
          "hidden",
          "href",
          "inert",
          "open",
          "style",
          "tabindex");

  private @Nullable Element focused;
  private boolean checkPending;

  private Focus(Document document) {
    Tree.state(document).addObserver(this);
  }

  static Focus of(Document document) {
    return OF_DOCUMENT.getOrCreate(document, Focus::new);
  }

  /** The element that has the focus, however deep in shadow trees, or null. */
  public static @Nullable Element focusedIn(Document document) {
    Focus focus = OF_DOCUMENT.get(document);
    return focus == null ? null : focus.focused;
  }

  /**
   * The focused element as a document or a shadow root sees it. A document falls back on its body.
   */
  public static @Nullable Element activeElement(Node root) {
    Element focused = focusedIn(Tree.document(root));
    Node visible = focused == null ? null : Traversal.retarget(focused, root);
    if (visible instanceof Element element && visible.getRootNode() == root) {
      return element;
    } else if (root instanceof Document document) {
      return document.getBody() != null ? document.getBody() : document.getDocumentElement();
    }
    return null;
  }

  /** Whether the element has the focus, or is the host of a tree that has it. */
  public static boolean isOn(Element element) {
    Element focused = focusedIn(Tree.document(element));
    return focused != null && Traversal.retarget(focused, element) == element;
  }

  /** Whether the element, or something shown inside it, has the focus. */
  public static boolean isWithin(Element element) {
    return path(Tree.document(element)).contains(element);
  }

  /** The focused element and everything that it is shown inside. */
  public static Set<Node> path(Document document) {
    Set<Node> path = new HashSet<>();
    for (Node node = focusedIn(document); node != null; node = FlatTree.parent(node)) {
      path.add(node);
    }
    return path;
  }

  /** The <a href="https://html.spec.whatwg.org/#focusing-steps">focusing steps</a>. */
  public static void focus(Element element) {
    Element area = FocusableAreas.areaFor(element);
    if (area == null && element instanceof HTMLLabelElement label) {
      Element control = label.getControl();
      area = control == null ? null : FocusableAreas.areaFor(control);
    }
    if (area != null) {
      moveTo(Tree.document(area), area);
    }
  }

  /** As {@link #focus}, and scrolls the element into view if it has taken the focus. */
  public static void focusAndReveal(Element element) {
    focus(element);
    if (isOn(element)) {
      Layouts.engine().ifPresent(engine -> engine.reveal(element, false));
    }
  }

  /** The <a href="https://html.spec.whatwg.org/#unfocusing-steps">unfocusing steps</a>. */
  public static void blur(Element element) {
    ShadowRoot shadow = Tree.shadowRoot(element);
    Document document = Tree.document(element);
    if (focusedIn(document) == element
        || (shadow != null && shadow.getDelegatesFocus() && isOn(element))) {
      moveTo(document, null);
    }
  }

  /**
   * The <a href="https://html.spec.whatwg.org/#dialog-focusing-steps">dialog focusing steps</a>.
   */
  public static void enterDialog(Element dialog) {
    Element delegate =
        Tree.hasAttribute(dialog, "autofocus") ? null : FocusableAreas.dialogDelegate(dialog);
    Element area = delegate != null ? delegate : FocusableAreas.areaFor(dialog);
    if (area != null || Inertness.isModal(dialog)) {
      moveTo(Tree.document(dialog), area);
    }
    Autofocus.settle(dialog);
  }

  /**
   * The <a href="https://html.spec.whatwg.org/#popover-focusing-steps">popover focusing steps</a>.
   */
  public static void enterPopover(Element popover) {
    if (Tree.is(popover, "dialog")) {
      enterDialog(popover);
      return;
    }
    Element control =
        Tree.hasAttribute(popover, "autofocus")
            ? popover
            : FocusableAreas.autofocusDelegate(popover);
    if (control != null) {
      focus(control);
      Autofocus.settle(popover);
    }
  }

  /** Gives the focus to a focusable element of the document, or with null takes it from all. */
  public static void moveTo(Document document, @Nullable Element target) {
    Page page = Page.of(document);
    if (page != null && target != null) {
      FocusedFrames.enter(page);
    }
    // Leaving another frame runs its listeners, which may have taken the target away.
    if (target == null || (target.isConnected() && Tree.document(target) == document)) {
      of(document).update(target);
    }
  }

  /** Makes a frame the active element, as it is while the focus is inside it. */
  void setSilently(@Nullable Element frame) {
    focused = frame;
  }

  /** Any listener may move the focus again, and then it has the last word. */
  void update(@Nullable Element target) {
    Element old = focused;
    if (old == target) {
      return;
    }
    ElementStates.changed(Objects.requireNonNullElse(target, old));
    if (old != null) {
      focused = null;
      UserEdits.commit(old);
      fire(old, "blur", target);
      fire(old, "focusout", focused == null ? target : null);
    }
    if (target != null && focused == null && (old == null || FocusableAreas.isFocusable(target))) {
      focused = target;
      FocusCaret.bringTo(target);
      fire(target, "focus", old);
      if (focused == target) {
        fire(target, "focusin", old);
      }
    }
  }

  private static void fire(Element target, String type, @Nullable Element related) {
    FocusEventInit init =
        FocusEventInit.builder()
            .bubbles(type.equals("focusin") || type.equals("focusout"))
            .composed(true)
            .view(Tree.state(target).window)
            .relatedTarget(related)
            .build();
    Events.fire(target, new FocusEvent(type, init));
  }

  @Override
  public void disconnected(Element element) {
    if (element == focused) {
      focused = null;
    }
  }

  /** An element that can no longer be focused loses the focus in the next frame. */
  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String old, @Nullable String value) {
    if (focused == null || checkPending || !AFFECT_FOCUS.contains(name.localName)) {
      return;
    }
    Page page = Page.of(element);
    if (page != null && Traversal.isShadowIncludingInclusiveAncestor(element, focused)) {
      checkPending = true;
      AnimationFrames.of(page).beforeNextFrame(this::dropIfUnfocusable);
    }
  }

  private void dropIfUnfocusable() {
    checkPending = false;
    if (focused != null && !FocusableAreas.isFocusable(focused)) {
      focused = null;
    }
  }
}
