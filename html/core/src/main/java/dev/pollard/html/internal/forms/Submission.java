package dev.pollard.html.internal.forms;

import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.elements.HTMLDialogElement;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.SubmitEvent;
import dev.pollard.html.forms.SubmitEventInit;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.FormNavigation;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.html.internal.url.PercentEncodeSet;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#form-submission-algorithm">form submission
 * algorithm</a>.
 */
public final class Submission {

  private final HTMLFormElement form;
  private final @Nullable HTMLElement submitter;
  private final Encoding encoding;
  private final List<Map.Entry<String, Object>> entries;

  private Submission(HTMLFormElement form, @Nullable HTMLElement submitter) {
    this.form = form;
    this.submitter = submitter;
    this.encoding = pickEncoding(form);
    this.entries = EntryList.construct(form, submitter, encoding);
  }

  /** Submits as a button does: validation and listeners may stop it. */
  public static void submit(HTMLFormElement form, @Nullable HTMLElement submitter) {
    if (!canSubmit(form) || FormState.read(form).firingEvents) {
      return;
    }
    boolean allowed;
    FormState.edit(form).firingEvents = true;
    try {
      allowed = validate(form, submitter) && fireSubmit(form, submitter);
    } finally {
      FormState.edit(form).firingEvents = false;
    }
    if (allowed && canSubmit(form)) {
      FormNavigation.withdraw(form);
      new Submission(form, submitter).send();
    }
  }

  public static void submitUnchecked(HTMLFormElement form) {
    if (canSubmit(form)) {
      new Submission(form, null).send();
    }
  }

  public static ResourceRequest toRequest(HTMLFormElement form, @Nullable HTMLElement submitter) {
    return new Submission(form, submitter).request();
  }

  private static boolean canSubmit(HTMLFormElement form) {
    return form.isConnected() && !EntryList.isUnderConstruction(form);
  }

  private static boolean validate(HTMLFormElement form, @Nullable HTMLElement submitter) {
    FormOwner.controlsOf(form).forEach(UserEdits::markInteracted);
    return form.getNoValidate()
        || (submitter != null && Tree.hasAttribute(submitter, "formnovalidate"))
        || Validation.report(form);
  }

  private static boolean fireSubmit(HTMLFormElement form, @Nullable HTMLElement submitter) {
    SubmitEventInit init =
        SubmitEventInit.builder().bubbles(true).cancelable(true).submitter(submitter).build();
    return Events.fire(form, new SubmitEvent("submit", init));
  }

  private static Encoding pickEncoding(HTMLFormElement form) {
    // Browsers also take commas, which HTML 4 allowed.
    Stream<String> labels = Ascii.split(form.getAcceptCharset().replace(',', ' ')).stream();
    return Stream.concat(labels, Stream.of(Tree.document(form).getCharacterSet()))
        .map(Encoding::forLabel)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Encoding.UTF_8)
        .forOutput();
  }

  private void send() {
    if (!form.isConnected()) {
      return;
    }
    if (methodIs("dialog")) {
      closeDialog();
      return;
    }
    UrlRecord action = action();
    if (action == null || Page.of(form) == null) {
      return;
    }
    String target = setting("target");
    boolean post = methodIs("post");
    switch (action.scheme()) {
      case "ftp", "javascript" -> FormNavigation.get(form, action, target);
      case "mailto" ->
          FormNavigation.get(form, post ? mailBody(action) : mailHeaders(action), target);
      case "data" -> FormNavigation.get(form, post ? action : withQuery(action), target);
      default -> {
        if (post) {
          FormEncoding body = body();
          FormNavigation.post(form, action, target, body.contentType(), body.bytes());
        } else {
          FormNavigation.get(form, withQuery(action), target);
        }
      }
    }
  }

  private ResourceRequest request() {
    if (methodIs("dialog")) {
      throw noRequest("its method is dialog");
    }
    UrlRecord action = action();
    if (action == null || !action.isHttp()) {
      throw noRequest(
          "its action \"%s\", against the base URL %s, is no HTTP URL"
              .formatted(Objects.requireNonNullElse(setting("action"), ""), form.getBaseURI()));
    }
    if (!methodIs("post")) {
      return ResourceRequest.get(withQuery(action).href());
    }
    FormEncoding body = body();
    return ResourceRequest.builder(action.href())
        .method("POST")
        .header("Content-Type", body.contentType())
        .body(body.bytes())
        .build();
  }

  private DOMException noRequest(String reason) {
    return new DOMException(
        "toRequest: " + Controls.describe(form) + " makes no request: " + reason,
        DOMException.INVALID_STATE_ERROR);
  }

  private void closeDialog() {
    HTMLDialogElement dialog = Walk.ancestor(form, HTMLDialogElement.class);
    if (dialog == null) {
      return;
    }
    String value = submitter == null ? null : Tree.attribute(submitter, "value");
    String result = Inputs.is(submitter, InputType.IMAGE) ? "0,0" : value;
    if (result == null) {
      dialog.close();
    } else {
      dialog.close(result);
    }
  }

  /** One of the form's attributes, or the submitter's that overrides it. */
  private @Nullable String setting(String name) {
    String override = submitter == null ? null : submitter.getAttribute("form" + name);
    return override == null ? form.getAttribute(name) : override;
  }

  private boolean methodIs(String keyword) {
    return keyword("method").equals(keyword);
  }

  private String keyword(String name) {
    return Ascii.toLower(Objects.requireNonNullElse(setting(name), ""));
  }

  private @Nullable UrlRecord action() {
    String action = setting("action");
    return DocumentURLs.parse(
        form, action == null || action.isEmpty() ? Tree.document(form).getURL() : action);
  }

  private FormEncoding body() {
    return FormEncoding.of(keyword("enctype"), entries, encoding);
  }

  private UrlRecord withQuery(UrlRecord action) {
    return action.withQuery(FormEncoding.urlEncoded(entries, encoding));
  }

  private UrlRecord mailHeaders(UrlRecord action) {
    return action.withQuery(FormEncoding.urlEncoded(entries, encoding).replace("+", "%20"));
  }

  private UrlRecord mailBody(UrlRecord action) {
    String body =
        keyword("enctype").equals("text/plain")
            ? PercentEncodeSet.PATH.encode(FormEncoding.plainText(entries))
            : FormEncoding.urlEncoded(entries, encoding);
    String query = action.query();
    return action.withQuery((query == null || query.isEmpty() ? "" : query + "&") + "body=" + body);
  }
}
