package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#window-open-steps">window open steps</a>, and closing.
 */
public final class Popups {
  private static final Pattern FEATURE = Pattern.compile("([^\\s=,]+)(?:\\s*=[\\s=]*([^\\s=,]*))?");

  private Popups() {}

  public static @Nullable Window open(Window window, String url, String target, String features) {
    Page source = Page.of(window);
    if (!source.isActive() || source.load().presence().isUnloading()) {
      return null;
    }
    UrlRecord parsed =
        url.isEmpty() ? null : DocumentURLs.require("open", source.entry().document(), url);
    boolean noReferrer = isSet(features, "noreferrer");
    boolean noOpener = noReferrer || isSet(features, "noopener");
    String name = target.isEmpty() ? "_blank" : target;
    boolean isNew = Targets.find(source, name, noOpener) == null;
    BrowsingContext context = Targets.choose(source, name, noOpener);
    if (context == null) {
      return null;
    }
    if (!isNew && !noOpener && !name.startsWith("_") && context != source.context()) {
      context.setOpener(source.context());
    }
    if (parsed != null && isNew && parsed.matchesAboutBlank()) {
      context.history().replaceUrl(parsed);
    } else if (parsed != null) {
      FetchRequest request = context.navigation().requestFor(parsed);
      request.referrerPolicy(ReferrerPolicy.parse(noReferrer ? "no-referrer" : null));
      context.navigation().navigate(PageSource.of(request, source.entry()), /* replace= */ false);
    }
    return noOpener && isNew ? null : context.window();
  }

  private static boolean isSet(String features, String name) {
    boolean set = false;
    Matcher feature = FEATURE.matcher(Ascii.toLower(features));
    while (feature.find()) {
      if (feature.group(1).equals(name)) {
        String value = Objects.requireNonNullElse(feature.group(2), "");
        set =
            Set.of("", "yes", "true").contains(value) || Numbers.parseInteger(value).orElse(0) != 0;
      }
    }
    return set;
  }

  /** Script can close a popup, but not the window that the embedder holds. */
  public static void close(Window window) {
    BrowsingContext context = Page.of(window).context();
    if (context.parent() == null && !context.isMain()) {
      context.closeSoon();
    }
  }
}
