package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.values.MediaQuery;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.images.SourceSet;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a {@code <link>} whose {@code rel} is {@code preload}, {@code modulepreload} or {@code
 * prefetch}. Such a link only asks for a head start, so like an image it is fetched only if
 * something listens for its {@code load} or {@code error}. A preloaded style sheet is loaded as
 * other sheets are.
 */
public final class ResourceHints {
  private static final Set<String> RELOADING = Set.of("href", "rel", "as", "media", "crossorigin");
  private static final Set<String> PRELOADABLE =
      Set.of("fetch", "font", "image", "json", "script", "track");

  /** Stands for the link's latest request, so that those before it can tell that they are over. */
  private static final SparseField<Element, Object> LATEST = new SparseField<>();

  private ResourceHints() {}

  public static void attributeChanged(Element link, Name name) {
    if (link.isConnected() && RELOADING.contains(name.localName)) {
      update(link);
    }
  }

  /** Starts over, after the link was connected or changed. */
  public static void update(Element link) {
    Page page = Page.of(link);
    boolean isHint =
        Stream.of("preload", "modulepreload", "prefetch").anyMatch(rel -> Tree.hasRel(link, rel))
            && !Tree.hasRel(link, "stylesheet");
    Object attempt = isHint ? new Object() : null;
    LATEST.set(link, attempt);
    if (page == null || attempt == null) {
      return;
    }
    Consumer<Boolean> report =
        loaded -> {
          if (LATEST.get(link) == attempt) {
            Events.fire(link, loaded ? "load" : "error");
          }
        };
    // A script may add its listeners after it inserts the link.
    page.queueTask(
        () -> {
          boolean awaited = Events.hasListener(link, "load") || Events.hasListener(link, "error");
          if (awaited && link.isConnected() && LATEST.get(link) == attempt) {
            start(page, link, report);
          }
        });
  }

  private static void start(Page page, Element link, Consumer<Boolean> report) {
    FetchRequest request = requestOf(page, link);
    if (request == null) {
      return;
    } else if (Tree.hasRel(link, "modulepreload") && page.isScriptingEnabled()) {
      // The module map keeps it for the script that imports it.
      var unused =
          page.realm()
              .loadModule(request.url().href())
              .whenComplete(
                  (module, failure) -> page.queueTask(() -> report.accept(failure == null)));
    } else {
      page.fetchSubresource(
          request, response -> report.accept(response != null && response.isOk()));
    }
  }

  /** The request, or null if the link asks for nothing that applies here. */
  private static @Nullable FetchRequest requestOf(Page page, Element link) {
    String kind = Ascii.toLower(Reflect.getString(link, "as"));
    String href = Reflect.getString(link, "href");
    String destination = Tree.hasRel(link, "modulepreload") ? "script" : "";
    if (Tree.hasRel(link, "preload")) {
      if (!PRELOADABLE.contains(kind)) {
        return null;
      } else if (kind.equals("image")) {
        String srcset = Reflect.getString(link, "imagesrcset");
        href =
            SourceSet.choose(srcset, Reflect.getString(link, "imagesizes"), href, page.device())
                .url();
      }
      destination = kind.equals("fetch") ? "" : kind;
    }
    List<MediaQuery> media =
        MediaQuery.parseList(Tokenizer.tokenize(Reflect.getString(link, "media")));
    UrlRecord url = Ascii.isBlank(href) ? null : page.parseUrl(href);
    if (url == null || !MediaQuery.anyMatches(media, page.device())) {
      return null;
    }
    return new FetchRequest(url, destination)
        .crossOrigin(Tree.attribute(link, "crossorigin"))
        .referrerPolicy(ReferrerPolicy.parse(Tree.attribute(link, "referrerpolicy")))
        .integrity(Reflect.getString(link, "integrity"));
  }
}
