package dev.pollard.html.internal.animation;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.Animator;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.StyleListener;
import dev.pollard.html.internal.css.cascade.StyleTarget;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.webidl.internal.SparseField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The animations of one page. A page has none of this until its CSS or its script speaks of
 * animation.
 */
public final class DocumentTimeline extends AnimationTimeline implements Animator, StyleListener {
  private static final SparseField<Document, DocumentTimeline> OF_DOCUMENT = new SparseField<>();

  /** A wait for idleness waits for no animation that has longer than this to run. */
  private static final double LONGEST_AWAITED_MILLIS = 10_000;

  private final Page page;
  private final DocumentStyles styles;

  /**
   * The animations that are playing, paused or filling, each with its place in the order. Their
   * targets keep them alive.
   */
  private final Map<Animation, Long> relevant = new WeakHashMap<>();

  private long listed;
  private final Set<Animation> running = new LinkedHashSet<>();

  /**
   * The time at which this task first looked, or NaN. It stands still so that reads agree with each
   * other.
   */
  private double now = Double.NaN;

  private double sampledAt = Double.NaN;
  private boolean frameRequested;
  private boolean followingStyle;

  private DocumentTimeline(Page page) {
    this.page = page;
    styles = DocumentStyles.of(page.document());
    styles.setAnimator(this);
    styles.addListener(this);
    stylesWillChange();
  }

  public static DocumentTimeline of(Page page) {
    return OF_DOCUMENT.getOrCreate(page.document(), unused -> new DocumentTimeline(page));
  }

  /**
   * Gives the element a style to start a transition from, if frames have not been giving all
   * elements one.
   */
  public static void expectTransition(Page page, Element element) {
    if (OF_DOCUMENT.get(page.document()) == null && page.load().isFinished()) {
      of(page).styles.styleOf(element);
    }
  }

  Page page() {
    return page;
  }

  DocumentStyles styles() {
    return styles;
  }

  @Override
  public Double getCurrentTime() {
    return now();
  }

  double now() {
    if (Double.isNaN(now)) {
      now = page.now();
      page.queueMicrotask(() -> now = Double.NaN);
    }
    return now;
  }

  List<Animation> relevant() {
    return relevant.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  void list(Animation animation, boolean isRelevant, boolean isRunning) {
    if (isRelevant) {
      relevant.putIfAbsent(animation, listed++);
    } else {
      relevant.remove(animation);
    }
    if (isRunning) {
      running.add(animation);
    } else {
      running.remove(animation);
    }
  }

  /**
   * Runs the steps after a wait.
   *
   * @param timeToRun how long the animation has left, which decides whether it keeps the page busy
   */
  Scheduled schedule(double wait, double timeToRun, Runnable steps) {
    return timeToRun <= LONGEST_AWAITED_MILLIS
        ? page.schedule(wait, "animation", steps)
        : page.loop().scheduleBackground(page, wait, "animation", steps);
  }

  @Override
  public void stylesWillChange() {
    if (!frameRequested) {
      frameRequested = true;
      AnimationFrames.of(page).afterNextFrame(this::styleFrame);
    }
  }

  private void styleFrame() {
    try {
      styles.styleRendered();
    } finally {
      frameRequested = false;
    } // Listeners hear of the next change only if none is waiting.
    styles.update();
  }

  @Override
  public void sample() {
    if (!running.isEmpty() && now() != sampledAt) {
      sampledAt = now();
      for (Animation animation : running) {
        Element target = animation.target();
        if (target != null && target.isConnected()) {
          styles.animationMoved(target);
        }
      }
    }
  }

  @Override
  public @Nullable Values update(StyleTarget target, @Nullable ComputedStyle before) {
    EffectStack stack =
        target.base().mayAnimate()
            ? EffectStack.of(target.element(), target.pseudo())
            : EffectStack.existing(target.element(), target.pseudo());
    followingStyle = true;
    try {
      return stack == null ? null : stack.update(this, target, before);
    } finally {
      followingStyle = false;
    }
  }

  /** Has the element restyled, unless its new style is what changed the animation. */
  void restyle(Element element) {
    if (!followingStyle) {
      styles.animationChanged(element);
    }
  }

  @Override
  public void dropped(Element element) {
    EffectStack.cancelCss(element);
  }
}
