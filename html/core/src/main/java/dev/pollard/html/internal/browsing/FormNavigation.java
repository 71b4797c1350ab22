package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.SparseField;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The last step of a form's submission. A second submission in the same task replaces the first.
 * The target is the submitter's or the form's attribute, or null to use the document's.
 */
public final class FormNavigation {
  private static final SparseField<Element, Runnable> WITHDRAWAL = new SparseField<>();

  private FormNavigation() {}

  /** Calls off the form's last submission, whatever its target, if that has not been sent yet. */
  public static void withdraw(Element form) {
    Runnable withdrawal = WITHDRAWAL.get(form);
    if (withdrawal != null) {
      withdrawal.run();
    }
  }

  public static void get(Element form, UrlRecord url, @Nullable String target) {
    submit(form, url, target, request -> request);
  }

  public static void post(
      Element form, UrlRecord url, @Nullable String target, String contentType, byte[] body) {
    submit(form, url, target, request -> url.isHttp() ? request.post(contentType, body) : request);
  }

  private static void submit(
      Element form, UrlRecord url, @Nullable String name, UnaryOperator<FetchRequest> addBody) {
    Page page = Page.of(form);
    if (page == null || page.isSandboxed(Sandbox.FORMS)) {
      return;
    }
    BrowsingContext target = Hyperlinks.choose(page, form, name);
    if (target != null) {
      PageSource source = PageSource.of(addBody.apply(Hyperlinks.request(form, target, url)), page);
      target.navigation().navigate(source, target == page.context() && !page.load().isFinished());
      WITHDRAWAL.set(form, () -> target.navigation().withdraw(source));
    }
  }
}
