package dev.pollard.html.internal.fonts;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.values.Descriptors;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One <a href="https://drafts.csswg.org/css-font-loading/#fontface-interface">face</a> of a web
 * font, made by script or by a {@code @font-face} rule.
 */
public final class FontFace extends PlatformObject {
  /** The first four bytes of TrueType, OpenType, WOFF and WOFF2 files, and of collections. */
  private static final Set<String> SIGNATURES =
      Set.of("\0\1\0\0", "true", "OTTO", "wOFF", "wOF2", "ttcf");

  private static final Set<String> UNREADABLE_FORMATS = Set.of("embedded-opentype", "svg");

  private final Page page;
  private final FontDescriptors descriptors = new FontDescriptors();
  private final Deque<UrlRecord> sources = new ArrayDeque<>();
  private final CompletableFuture<FontFace> loaded = new CompletableFuture<>();

  /** Told of each change of status or of a descriptor. */
  private final Set<Consumer<FontFace>> watchers = new LinkedHashSet<>();

  private String status = "unloaded";
  private byte @Nullable [] file;

  /**
   * @param source the value of {@code src}, or the bytes of a font
   */
  public FontFace(Page page, String family, Object source, FontFaceDescriptors given) {
    this.page = page;
    descriptors.setFamily(family);
    String invalid = descriptors.setAll(given);
    String src = source instanceof String text ? Descriptors.canonical("src", text) : "";
    if (invalid != null || src == null) {
      fail(
          "has an invalid " + Objects.requireNonNullElse(invalid, "source"),
          DOMException.SYNTAX_ERROR);
    } else if (!(source instanceof byte[] bytes)) {
      addSources(src, page.baseUrl());
    } else if (!accept(bytes)) {
      fail("was given bytes that are no font", DOMException.SYNTAX_ERROR);
    }
  }

  FontFace(Page page, DeclarationsRule rule) {
    this.page = page;
    descriptors.setAll(rule.block());
    addSources(
        rule.block().valueOf("src"),
        Objects.requireNonNullElse(rule.source().base(), page.baseUrl()));
  }

  /** No font is installed, so {@code local()} finds none. */
  private void addSources(String src, UrlRecord base) {
    for (Value source : new Value(src).items()) {
      List<Value> parts = source.parts();
      boolean readable =
          parts.stream()
              .skip(1)
              .flatMap(part -> part.arguments().stream())
              .noneMatch(format -> UNREADABLE_FORMATS.contains(format.string()));
      UrlRecord url =
          readable && !parts.isEmpty() && parts.get(0).function().equals("url")
              ? UrlRecord.parse(parts.get(0).arguments().get(0).string(), base)
              : null;
      if (url != null) {
        sources.add(url);
      }
    }
  }

  /** The descriptor that script knows by this name. */
  public static String get(FontFace face, String name) {
    return face.descriptors.get(name);
  }

  public static void set(FontFace face, String name, String value) {
    if (!face.descriptors.set(name, value)) {
      throw new DOMException(
          "FontFace: \"" + value + "\" is not a valid " + name, DOMException.SYNTAX_ERROR);
    }
    face.changed();
  }

  public String getStatus() {
    return status;
  }

  public CompletableFuture<FontFace> getLoaded() {
    return loaded;
  }

  public CompletableFuture<FontFace> load() {
    startLoading();
    return loaded;
  }

  void startLoading() {
    if (status.equals("unloaded")) {
      status = "loading";
      changed();
      fetchNext();
    }
  }

  private void fetchNext() {
    UrlRecord url = sources.poll();
    if (url == null) {
      page.queueTask(this::failToLoad);
      return;
    }
    page.fetchSubresource(
        requestFor(url),
        response -> {
          if (!accept(response)) {
            fetchNext();
          }
        });
  }

  /** Loads the font before returning, unless that is under way or over. */
  void loadNow() {
    if (!status.equals("unloaded")) {
      return;
    }
    status = "loading";
    changed();
    for (UrlRecord url = sources.poll(); url != null; url = sources.poll()) {
      try {
        if (accept(
            ChainedFuture.await(page.network().fetch(requestFor(url), page.fetchClient())))) {
          return;
        }
      } catch (IOException e) {
        page.console(ConsoleMessage.Level.ERROR, String.valueOf(e.getMessage()));
      }
    }
    failToLoad();
  }

  private static FetchRequest requestFor(UrlRecord url) {
    return new FetchRequest(url, "font").crossOrigin("anonymous");
  }

  private boolean accept(@Nullable FetchResponse response) {
    return response != null && response.isOk() && accept(response.body());
  }

  private boolean accept(byte[] bytes) {
    if (!SIGNATURES.contains(
        new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1))) {
      return false;
    }
    file = bytes;
    status = "loaded";
    changed();
    loaded.complete(this);
    return true;
  }

  private void failToLoad() {
    fail("could not be loaded from any of its sources", DOMException.NETWORK_ERROR);
  }

  private void fail(String problem, String errorName) {
    status = "error";
    changed();
    loaded.completeExceptionally(
        new DOMException("The font " + descriptors.get("family") + " " + problem, errorName));
  }

  private void changed() {
    List.copyOf(watchers).forEach(watcher -> watcher.accept(this));
  }

  Set<Consumer<FontFace>> watchers() {
    return watchers;
  }

  FontDescriptors descriptors() {
    return descriptors;
  }

  /** The font's bytes, once it has loaded. */
  byte @Nullable [] file() {
    return file;
  }
}
