package dev.pollard.html.internal.fonts;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.css.cascade.StyleListener;
import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.layout.FontSpec;
import dev.pollard.html.internal.layout.LayoutEngine;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The faces that a page has, from its sheets and from script. It hands those that have loaded to
 * layout.
 */
public final class WebFonts implements StyleListener {
  private static final SparseField<Document, WebFonts> OF_DOCUMENT = new SparseField<>();

  /** Of a font that is split by alphabets, layout gets the part with these characters. */
  private static final String SAMPLE = "a0";

  private final Page page;
  private final DocumentStyles styles;
  private final Consumer<FontFace> watcher = this::faceChanged;
  private final Set<FontFace> added = new LinkedHashSet<>();
  private List<DeclarationsRule> rules = List.of();

  /** By their declarations, so that a face outlives changes to other rules. */
  private Map<Source, FontFace> ofRules = Map.of();

  private record Source(String declarations, @Nullable UrlRecord base) {}

  /** For each face that layout has, the action that takes it away. */
  private final Map<FontFace, Runnable> installed = new HashMap<>();

  /** The fonts that layout has measured text in, whatever their sizes. */
  private final Set<FontSpec> measured = new LinkedHashSet<>();

  private @Nullable FontFaceSet set;
  private boolean preparing;

  private WebFonts(Page page) {
    this.page = page;
    styles = DocumentStyles.of(page.document());
    styles.addListener(this);
  }

  static WebFonts of(Page page) {
    return OF_DOCUMENT.getOrCreate(page.document(), unused -> new WebFonts(page));
  }

  public static FontFaceSet getFonts(Document document, Page realm) {
    return of(Objects.requireNonNullElse(Page.of(document), realm)).set();
  }

  /**
   * Loads the web font that text in this font needs, before layout first measures it. It waits for
   * the file, so that the first answer is the one that a browser would have settled on.
   */
  public static void prepare(Document document, FontSpec font) {
    Page page = Page.of(document);
    FontSpec anySize = new FontSpec(font.families(), 0, font.weight(), font.italic());
    if (page != null && of(page).measured.add(anySize)) {
      of(page).loadNow(anySize);
    }
  }

  private void loadNow(FontSpec font) {
    boolean outer = preparing;
    preparing = true;
    try {
      for (Value family : new Value(font.families()).items()) {
        List<FontFace> faces = facesFor(family, font, SAMPLE);
        faces.forEach(FontFace::loadNow);
        if (faces.stream().anyMatch(face -> face.file() != null)) {
          return;
        }
      }
    } finally {
      preparing = outer;
    }
  }

  @Override
  public void rulesChanged() {
    if (followRules()) {
      List.copyOf(measured).forEach(this::loadNow);
      styles.restyleEverything();
    }
  }

  private FontFaceSet set() {
    if (set == null) {
      set = new FontFaceSet(page, this);
    }
    return set;
  }

  /** Those of the sheets, and then those that script has added. */
  Set<FontFace> faces() {
    followRules();
    Set<FontFace> all = new LinkedHashSet<>(ofRules.values());
    all.addAll(added);
    return all;
  }

  /** Returns whether the faces of the sheets are others now. */
  @SuppressWarnings("ReferenceEquality") // The list is the same object until the rules change.
  private boolean followRules() {
    List<DeclarationsRule> current = styles.fontFaces();
    if (current == rules) {
      return false;
    }
    rules = current;
    Map<Source, FontFace> old = ofRules;
    ofRules = new LinkedHashMap<>();
    for (DeclarationsRule rule : current) {
      Source source = new Source(rule.block().toString(), rule.source().base());
      if (rule.block().get("font-family") != null && rule.block().get("src") != null) {
        ofRules.computeIfAbsent(
            source, unused -> old.containsKey(source) ? old.get(source) : new FontFace(page, rule));
      }
    }
    if (List.copyOf(old.keySet()).equals(List.copyOf(ofRules.keySet()))) {
      return false;
    }
    // Later faces win, so layout gets them all again in their new order.
    old.values().forEach(this::leave);
    ofRules.values().forEach(this::join);
    return true;
  }

  void add(FontFace face) {
    if (!ofRules.containsValue(face) && added.add(face)) {
      join(face);
      if (measured.stream().anyMatch(font -> facesFor(font, SAMPLE).contains(face))) {
        face.startLoading();
      }
    }
  }

  /** A face of a sheet cannot be removed. */
  boolean remove(FontFace face) {
    boolean removed = added.remove(face);
    if (removed) {
      leave(face);
      styles.restyleEverything();
    }
    return removed;
  }

  private void join(FontFace face) {
    face.watchers().add(watcher);
    faceChanged(face);
  }

  private void leave(FontFace face) {
    face.watchers().remove(watcher);
    uninstall(face);
    if (set != null) {
      set.forget(face);
    }
  }

  private void uninstall(FontFace face) {
    Runnable undo = installed.remove(face);
    if (undo != null) {
      undo.run();
    }
  }

  private void faceChanged(FontFace face) {
    uninstall(face);
    byte[] file = face.file();
    if (file != null) {
      Layouts.engine().ifPresent(engine -> install(engine, face, file));
    }
    if (set != null) {
      set.follow(face);
    }
  }

  private void install(LayoutEngine engine, FontFace face, byte[] file) {
    FontDescriptors descriptors = face.descriptors();
    try {
      installed.put(
          face,
          engine.addFont(
              page.document(),
              descriptors.get("family"),
              descriptors.weight(),
              descriptors.isItalic(),
              file));
    } catch (IllegalArgumentException e) {
      page.console(
          ConsoleMessage.Level.ERROR,
          "The font " + descriptors.get("family") + " cannot be read: " + e.getMessage());
    }
    if (!preparing) {
      // Lengths in ex and ch were measured in another font.
      styles.restyleEverything();
    }
  }

  /** The faces of all the font's families that would be used for the text. */
  List<FontFace> facesFor(FontSpec font, String text) {
    return new Value(font.families())
        .items().stream().flatMap(family -> facesFor(family, font, text).stream()).toList();
  }

  private List<FontFace> facesFor(Value family, FontSpec font, String text) {
    List<FontFace> named =
        faces().stream()
            .filter(
                face -> Ascii.equalsIgnoreCase(face.descriptors().get("family"), family.string()))
            .toList();
    int best =
        named.stream().mapToInt(face -> face.descriptors().distanceFrom(font)).min().orElse(0);
    // Of several that fit equally well and have the same characters, the last is used.
    Map<String, FontFace> byRange = new LinkedHashMap<>();
    named.stream()
        .filter(
            face ->
                face.descriptors().distanceFrom(font) == best
                    && face.descriptors().coversAnyOf(text))
        .forEach(face -> byRange.put(face.descriptors().get("unicodeRange"), face));
    return List.copyOf(byRange.values());
  }

  /** Starts to load the faces that the page's rendered text is set in. */
  void loadUsed() {
    if (faces().stream().noneMatch(face -> face.getStatus().equals("unloaded"))) {
      return;
    }
    Map<FontSpec, StringBuilder> texts = new LinkedHashMap<>();
    for (Node node = page.document();
        node != null;
        node = Traversal.nextShadowIncluding(node, null)) {
      if (node instanceof Text text && FlatTree.parent(node) instanceof Element parent) {
        ElementStyle style = styles.styleOf(parent);
        if (style != null && style.isRendered()) {
          texts
              .computeIfAbsent(FontSpecs.of(style.style()), unused -> new StringBuilder())
              .append(text.getData());
        }
      }
    }
    texts.forEach((font, text) -> facesFor(font, text.toString()).forEach(FontFace::startLoading));
  }
}
