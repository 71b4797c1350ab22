package dev.pollard.html.internal.editing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.StaticRange;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.events.InputEvent;
import dev.pollard.events.InputEventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.elements.DesignMode;
import dev.pollard.html.internal.elements.GlobalAttributes;
import dev.pollard.html.internal.focus.Focus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that takes edits, and tells the page of them. */
public abstract sealed class Editor permits FieldEditor, ContentEditor {
  final Element element;

  Editor(Element element) {
    this.element = element;
  }

  /** The editor that keys at an element reach, or null if the element cannot be edited now. */
  public static @Nullable Editor of(Element element) {
    if (element instanceof TextControl control) {
      return FieldEditor.of(control);
    }
    Element host = hostOf(element);
    return host == null ? null : new ContentEditor(host);
  }

  /**
   * The <a href="https://html.spec.whatwg.org/#editing-host">editing host</a> of a node, or null.
   */
  public static @Nullable Element hostOf(Node node) {
    Element start = node instanceof Element element ? element : node.getParentElement();
    Element host = null;
    for (Element each = start; each != null; each = each.getParentElement()) {
      boolean designed =
          Tree.is(each, "body") && DesignMode.getDesignMode(Tree.document(each)).equals("on");
      if (GlobalAttributes.contentEditable(each).equals("false")) {
        break;
      } else if (designed || GlobalAttributes.setsEditability(each)) {
        host = each;
      }
    }
    return host;
  }

  /** The editor that holds the document's selection, or null. */
  static @Nullable Editor atSelection(Document document) {
    if (Focus.focusedIn(document) instanceof TextControl control) {
      return FieldEditor.of(control);
    }
    Span span = Caret.selectionOf(document);
    Element host = span == null ? null : hostOf(span.commonAncestor());
    return host == null ? null : new ContentEditor(host);
  }

  /** Whether the content may have paragraphs and formats. */
  public abstract boolean isRich();

  public abstract void selectAll();

  /** Moves the caret, or if it extends, the loose end of the selection. */
  public abstract void move(Motion motion, boolean forward, boolean extend);

  /** Makes the edit, and returns it as far as it was made; null if nothing has changed. */
  abstract @Nullable Edit apply(Edit edit);

  /** What the edit would replace, for a listener that makes the edit itself. */
  abstract List<StaticRange> targetRanges(Edit edit);

  /** Fires {@code beforeinput}, and makes the edit unless that is cancelled. */
  public final void performForUser(Edit edit) {
    if (accepts(edit.kind()) && announce(edit)) {
      perform(edit);
    }
  }

  /** Fires {@code beforeinput}, and returns whether the edit may go ahead. */
  public final boolean announce(Edit edit) {
    InputEvent event = eventFor("beforeinput", edit);
    InputDetails.TARGET_RANGES.set(event, targetRanges(edit));
    return Events.fire(element, event);
  }

  final boolean accepts(EditKind kind) {
    return isRich() || !kind.needsRichText();
  }

  /** Makes the edit and fires {@code input}, and returns whether anything has changed. */
  final boolean perform(Edit edit) {
    Edit made = apply(edit);
    if (made != null) {
      Events.fire(element, eventFor("input", made));
    }
    return made != null;
  }

  private InputEvent eventFor(String type, Edit edit) {
    EditKind kind = edit.kind();
    boolean hasData =
        kind == EditKind.TEXT || kind == EditKind.LINK || (kind == EditKind.PASTE && !isRich());
    InputEventInit init =
        InputEventInit.builder()
            .bubbles(true)
            .composed(true)
            .cancelable(type.equals("beforeinput"))
            .inputType(kind.inputType)
            .data(hasData ? edit.value() : null)
            .build();
    InputEvent event = new InputEvent(type, init);
    InputDetails.PASTED.set(event, isRich() ? edit.pasted() : null);
    return event;
  }
}
