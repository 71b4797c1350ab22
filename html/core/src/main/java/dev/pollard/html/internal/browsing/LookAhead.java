package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.webidl.internal.SparseField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets content load that waits to be scrolled to. Whatever has such content asks for a round, and
 * rounds are run only while the caller waits for the page, and only so many in one wait.
 */
public final class LookAhead {
  private static final SparseField<Page, LookAhead> OF_PAGE = new SparseField<>();
  private static final SparseField<BrowsingGroup, Waits> OF_GROUP = new SparseField<>();

  /** Longer than pages usually take to react to scrolling. */
  private static final int ROUND_MILLIS = 300;

  /** What the pages of one group of windows share. */
  private static final class Waits {
    private final Set<LookAhead> asking = new LinkedHashSet<>();
    private int count;
    private boolean running;

    /** Runs a wait during which pages look ahead. */
    <T> T during(Supplier<T> wait) {
      count++;
      running = true;
      List.copyOf(asking).forEach(LookAhead::schedule);
      try {
        return wait.get();
      } finally {
        running = false;
        asking.forEach(LookAhead::cancel);
      }
    }
  }

  private final Page page;
  private final Waits waits;
  private final Set<Runnable> requests = new LinkedHashSet<>();
  private @Nullable Scheduled nextRound;
  private int wait;
  private int roundsLeft;
  private boolean stopped;

  private LookAhead(Page page) {
    this.page = page;
    waits = waitsOf(page.group());
    page.onDiscard(this::stop);
  }

  private static Waits waitsOf(BrowsingGroup group) {
    return OF_GROUP.getOrCreate(group, unused -> new Waits());
  }

  public static LookAhead of(Page page) {
    return OF_PAGE.getOrCreate(page, LookAhead::new);
  }

  /** Runs a wait of the caller's, during which the pages of the group look ahead. */
  public static <T> T during(BrowsingGroup group, Supplier<T> wait) {
    return waitsOf(group).during(wait);
  }

  /** Runs the steps in the next round. Asking twice with the same object counts once. */
  public void request(Runnable steps) {
    if (!stopped) {
      requests.add(steps);
      waits.asking.add(this);
      schedule();
    }
  }

  /** Whether no round will follow the present one in this wait. */
  public boolean isLastRound() {
    return roundsLeft == 0;
  }

  /** Ends looking ahead on this page, as when its user has begun to scroll. */
  public void stop() {
    stopped = true;
    cancel();
    waits.asking.remove(this);
  }

  private void schedule() {
    if (wait != waits.count) {
      wait = waits.count;
      roundsLeft = page.options().getLimits().getMaxLookAheads();
    }
    if (waits.running && nextRound == null && roundsLeft > 0) {
      nextRound =
          page.schedule(ROUND_MILLIS, "a look at content that is out of view", this::runRound);
    }
  }

  private void cancel() {
    if (nextRound != null) {
      nextRound.cancel();
      nextRound = null;
    }
  }

  private void runRound() {
    nextRound = null;
    roundsLeft--;
    List<Runnable> steps = List.copyOf(requests);
    requests.clear();
    waits.asking.remove(this);
    steps.forEach(page::runAndReport);
  }
}
