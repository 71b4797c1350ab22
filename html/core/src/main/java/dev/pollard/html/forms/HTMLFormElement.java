package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.forms.ControlLists;
import dev.pollard.html.internal.forms.FormReset;
import dev.pollard.html.internal.forms.Submission;
import dev.pollard.html.internal.forms.SubmitButtons;
import dev.pollard.html.internal.forms.Validation;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.webidl.DOMException;
import org.jspecify.annotations.Nullable;

/**
 * {@code <form>}. In a window, submitting it navigates. Without one the events fire and nothing is
 * sent; {@link #toRequest} gives the request to send.
 */
public final class HTMLFormElement extends HTMLFormElementReflection {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLFormElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The absolute URL that the form submits to: the document's, unless it names another. */
  public String getAction() {
    return SubmitButtons.resolveAction(this, "action");
  }

  /** The controls that the form owns, wherever they stand, except image buttons. Live. */
  public HTMLFormControlsCollection getElements() {
    return ControlLists.elements(this);
  }

  /** The number of {@linkplain #getElements controls}. */
  public int getLength() {
    return getElements().getLength();
  }

  /** The control at the index, or null. */
  public @Nullable HTMLElement item(int index) {
    return getElements().item(index);
  }

  /** Submits at once, with no validation and no {@code submit} event. */
  public void submit() {
    Submission.submitUnchecked(this);
  }

  /** Validates, fires {@code submit}, and submits unless either stops it. */
  public void requestSubmit() {
    requestSubmit(null);
  }

  /**
   * As {@link #requestSubmit()}, with the value and the {@code form…} attributes of a button.
   *
   * @throws IllegalArgumentException if the submitter is not a submit button
   * @throws DOMException a {@code NotFoundError} if it belongs to another form
   */
  public void requestSubmit(@Nullable HTMLElement submitter) {
    SubmitButtons.check("requestSubmit", this, submitter);
    Submission.submit(this, submitter);
  }

  /** The request that {@link #submit} makes, for sending without a window. */
  public ResourceRequest toRequest() {
    return toRequest(null);
  }

  /**
   * The request that submitting through a button makes, without validation or a {@code submit}
   * event. It has no cookies, and no header but a body's {@code Content-Type}.
   *
   * @throws DOMException an {@code InvalidStateError} if the method is {@code dialog}, or if the
   *     action gives no {@code http} or {@code https} URL, as when the document has no URL
   */
  public ResourceRequest toRequest(@Nullable HTMLElement submitter) {
    SubmitButtons.check("toRequest", this, submitter);
    return Submission.toRequest(this, submitter);
  }

  /** Fires {@code reset} and, unless that is cancelled, gives every control its default again. */
  public void reset() {
    FormReset.reset(this);
  }

  /** Whether all controls are valid. An {@code invalid} event fires at each that is not. */
  public boolean checkValidity() {
    return Validation.check(this);
  }

  /** As {@link #checkValidity}, and focuses the first control whose event is not cancelled. */
  public boolean reportValidity() {
    return Validation.report(this);
  }
}
