package dev.pollard.html.internal.fonts;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.browsing.Readiness;
import dev.pollard.html.internal.layout.FontSpec;
import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/**
 * A document's <a href="https://drafts.csswg.org/css-font-loading/#FontFaceSet-interface">{@code
 * fonts}</a>.
 */
public final class FontFaceSet extends EventTarget {
  private final Page page;
  private final WebFonts fonts;
  private final Set<FontFace> loading = new LinkedHashSet<>();
  private final List<FontFace> settled = new ArrayList<>();
  private CompletableFuture<FontFaceSet> ready = new CompletableFuture<>();

  /** Whether {@code loading} has been announced, and {@code loadingdone} not yet. */
  private boolean busy;

  FontFaceSet(Page page, WebFonts fonts) {
    this.page = page;
    this.fonts = fonts;
    TargetRules.GLOBAL.set(this, page);
    if (page.load().loadedAt() == null) {
      page.window().addEventListener("load", event -> page.queueTask(this::becomeReadyIfDone));
    }
  }

  public Set<FontFace> asSet() {
    return fonts.faces();
  }

  public FontFaceSet add(FontFace face) {
    fonts.add(face);
    return this;
  }

  public boolean delete(FontFace face) {
    return fonts.remove(face);
  }

  public void clear() {
    fonts.faces().forEach(fonts::remove);
  }

  public String getStatus() {
    return busy ? "loading" : "loaded";
  }

  public CompletableFuture<FontFaceSet> getReady() {
    becomeReadyIfDone();
    return ready;
  }

  public boolean check(String font, String text) {
    return facesFor("check", font, text).stream()
        .allMatch(face -> face.getStatus().equals("loaded"));
  }

  public CompletableFuture<List<FontFace>> load(String font, String text) {
    List<FontFace> faces = facesFor("load", font, text);
    return CompletableFuture.allOf(
            faces.stream().map(FontFace::load).toArray(CompletableFuture<?>[]::new))
        .thenApply(unused -> faces);
  }

  private List<FontFace> facesFor(String operation, String shorthand, String text) {
    FontSpec font = FontSpecs.parse(shorthand);
    if (font == null) {
      throw new DOMException(
          operation + ": \"" + shorthand + "\" is not a font", DOMException.SYNTAX_ERROR);
    }
    return fonts.facesFor(font, text);
  }

  /** Notes the present status of one of the faces. */
  void follow(FontFace face) {
    if (face.getStatus().equals("loading")) {
      loading.add(face);
      if (!busy) {
        busy = true;
        ready = ready.isDone() ? new CompletableFuture<>() : ready;
        page.queueTask(() -> fire("loading", List.of()));
      }
    } else if (loading.contains(face)) {
      settled.add(face);
      forget(face);
    }
  }

  void forget(FontFace face) {
    if (loading.remove(face) && loading.isEmpty()) {
      page.queueTask(this::finishLoading);
    }
  }

  private void finishLoading() {
    if (!busy || !loading.isEmpty()) {
      return;
    }
    busy = false;
    Map<Boolean, List<FontFace>> bySuccess =
        settled.stream()
            .collect(Collectors.partitioningBy(face -> face.getStatus().equals("loaded")));
    List<FontFace> failed = bySuccess.getOrDefault(false, List.of());
    settled.clear();
    fire("loadingdone", bySuccess.getOrDefault(true, List.of()));
    if (!failed.isEmpty()) {
      fire("loadingerror", failed);
    }
    becomeReadyIfDone();
  }

  /** The fonts are ready once the page has loaded, and so have those that its text is set in. */
  private void becomeReadyIfDone() {
    if (Readiness.getReadyState(page.document()).equals("complete")) {
      fonts.loadUsed();
      if (!busy) {
        ready.complete(this);
      }
    }
  }

  private void fire(String type, List<FontFace> faces) {
    Events.fire(
        this,
        new FontFaceSetLoadEvent(
            type, FontFaceSetLoadEventInit.builder().fontfaces(faces).build()));
  }
}
