package dev.pollard.layout.tree;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.ContainerSize;
import dev.pollard.html.internal.css.cascade.Display;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.fonts.WebFonts;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.Scene;
import dev.pollard.layout.font.Fonts;
import dev.pollard.layout.position.Settling;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.BoxStyle;
import dev.pollard.layout.style.Sides;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The boxes of one document. There are none until somebody first asks for one. */
public final class BoxTree {
  private static final SparseField<Document, BoxTree> OF_DOCUMENT = new SparseField<>();
  private static final SparseField<Document, Fonts> FONTS = new SparseField<>();

  private final Document document;
  private final DocumentStyles styles;
  private final Changes changes = new Changes(this);
  private final List<Runnable> watchers = new ArrayList<>();
  private @Nullable BoxBuilder builder;

  /** The box of the viewport, whose node is the document. Null if all must be built again. */
  private @Nullable Box viewport;

  private boolean changed;
  private boolean updating;

  private BoxTree(Document document) {
    this.document = document;
    styles = DocumentStyles.of(document);
    styles.addListener(changes);
    Tree.state(document).addObserver(changes);
  }

  public static BoxTree of(Document document) {
    return OF_DOCUMENT.getOrCreate(document, BoxTree::new);
  }

  /** The document's boxes, or null if nobody has asked for any. */
  public static @Nullable BoxTree existing(Document document) {
    return OF_DOCUMENT.get(document);
  }

  public static Fonts fontsOf(Document document) {
    return FONTS.getOrCreate(
        document, unused -> new Fonts(spec -> WebFonts.prepare(document, spec)));
  }

  private void bringUpToDate() {
    if (!updating) {
      updating = true;
      try {
        while (update() && styles.resizeContainers(this::containerSize)) {
          changed = true;
        }
      } catch (RuntimeException | Error e) {
        // What was half built must not be taken for finished.
        viewport = null;
        throw e;
      } finally {
        updating = false;
      }
    }
  }

  /** The up-to-date box of an element or a text, or null if it has none. It is not settled yet. */
  public @Nullable Box boxOf(Node node) {
    bringUpToDate();
    Box box = knownBox(node);
    return box == null || box.kind == BoxKind.CONTENTS ? null : box;
  }

  /** As {@link #boxOf}, for {@code before} or {@code after}. */
  public @Nullable Box generatedBox(Element element, String pseudo) {
    bringUpToDate();
    return builder == null ? null : builder.generatedBox(element, pseudo);
  }

  /** Returns whether anything may have moved. */
  private boolean update() {
    styles.update();
    Box root = viewport;
    if (root == null || root.scene.mode != Tree.state(document).mode || directionDiffers(root)) {
      ComputedStyle principal = principalStyle();
      if (principal == null) {
        return false;
      }
      root = build(principal);
    }
    changed |= !changes.isEmpty();
    while (!changes.isEmpty()) {
      changes.apply(styles);
    }
    Device device = Display.deviceOf(document);
    double height = device.viewportHeight();
    if (!changed && root.width == device.viewportWidth() && root.height == height) {
      return false;
    }
    changed = false;
    lendOverflow();
    root.place(
        null,
        0,
        0,
        Constraints.ofWidth(device.viewportWidth(), Sides.ZERO).withHeight(height, height));
    return true;
  }

  /**
   * The style from which the viewport takes its direction: that of the body, or else of the root.
   */
  private @Nullable ComputedStyle principalStyle() {
    return Stream.of(document.getBody(), document.getDocumentElement())
        .filter(Objects::nonNull)
        .map(styles::styleOf)
        .filter(Objects::nonNull)
        .map(ElementStyle::style)
        .findFirst()
        .orElse(null);
  }

  private boolean directionDiffers(Box root) {
    ComputedStyle principal = changes.isEmpty() ? null : principalStyle();
    return principal != null && BoxStyle.of(principal).rtl != root.style.rtl;
  }

  private Box build(ComputedStyle principal) {
    changes.clear();
    BoxFactory factory = new BoxFactory(new Scene(fontsOf(document), Tree.state(document).mode));
    builder = new BoxBuilder(styles, factory);
    Box root = factory.make(BoxKind.BLOCK, document, BoxStyle.of(principal).anonymous());
    viewport = root;
    builder.refill(root, true);
    changed = true;
    return root;
  }

  /** The viewport takes the {@code overflow} of the root, or if that is visible, of the body. */
  private void lendOverflow() {
    Element rootElement = document.getDocumentElement();
    Element bodyElement = document.getBody();
    Box root = rootElement == null ? null : knownBox(rootElement);
    Box body = bodyElement == null ? null : knownBox(bodyElement);
    if (root == null) {
      return;
    }
    root.lendsOverflow = true;
    boolean lends =
        body != null
            && !root.style.clips(Axis.X)
            && !root.style.clips(Axis.Y)
            && !body.style.containsLayout;
    if (body != null && body.lendsOverflow != lends) {
      body.lendsOverflow = lends;
      body.invalidateFrom(0);
      body.invalidatePlace();
    }
  }

  private @Nullable ContainerSize containerSize(Element element) {
    Box box = knownBox(element);
    if (box == null || box.context == null) {
      return null;
    }
    Settling.settleWithAncestors(box);
    return new ContainerSize(box.contentBox().width(), box.contentBox().height());
  }

  /** Has the sizes of query containers checked at the next update, even if no box has changed. */
  public void recheckContainers() {
    changed = true;
  }

  // Changes

  /** The node's box as it was at the last update. */
  @Nullable Box knownBox(Node node) {
    return node == document ? viewport : builder == null ? null : builder.boxOf(node);
  }

  BoxBuilder builder() {
    return Objects.requireNonNull(builder);
  }

  /** Has the element's box made anew, since what it shows has changed. */
  public void replace(Element element) {
    changes.replace(element);
  }

  /**
   * Has all boxes made anew. A font that arrives while they are being made was asked for by the
   * first to use it.
   */
  public void fontsChanged() {
    if (!updating) {
      viewport = null;
      noteChange();
    }
  }

  /** Runs the action at each change that may move a box. It must not ask about any. */
  public void watch(Runnable watcher) {
    if (!watchers.contains(watcher)) {
      watchers.add(watcher);
    }
  }

  public void unwatch(Runnable watcher) {
    watchers.remove(watcher);
  }

  void noteChange() {
    changed = true;
    if (!updating) {
      tellWatchers();
    }
  }

  /** Tells the watchers of something that moves boxes in the viewport without any layout. */
  public void tellWatchers() {
    for (Runnable watcher : watchers) {
      watcher.run();
    }
  }
}
