package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.events.EventListener;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.css.MediaQueryList;
import dev.pollard.html.css.MediaQueryListEvent;
import dev.pollard.html.css.MediaQueryListEventInit;
import dev.pollard.html.internal.css.values.MediaQuery;
import dev.pollard.webidl.internal.Global;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What stands behind a {@link MediaQueryList}: its queries, and the answer that it last reported.
 */
public final class MediaWatch {
  private static final SparseField<PlatformObject, List<MediaWatch>> OF_PAGE = new SparseField<>();

  private final Display display;
  private final List<MediaQuery> queries;
  private final MediaQueryList list = new MediaQueryList(this);
  private boolean reported;

  private MediaWatch(Display display, String query) {
    this.display = display;
    queries = MediaQuery.parseList(Tokenizer.tokenize(query));
    reported = matches();
  }

  /**
   * Answers {@code matchMedia}. The page keeps the list, as a listener may be all that refers to
   * it.
   */
  public static <P extends PlatformObject & Global & Display> MediaQueryList start(
      P page, String query) {
    MediaWatch watch = new MediaWatch(page, query);
    TargetRules.GLOBAL.set(watch.list, page);
    OF_PAGE.getOrCreate(page, unused -> new ArrayList<>()).add(watch);
    return watch.list;
  }

  /**
   * <a
   * href="https://drafts.csswg.org/cssom-view/#evaluate-media-queries-and-report-changes">Reports
   * changes</a>.
   */
  public static void reportChanges(PlatformObject page) {
    for (MediaWatch watch :
        List.copyOf(Objects.requireNonNullElse(OF_PAGE.get(page), List.<MediaWatch>of()))) {
      if (watch.matches() != watch.reported) {
        watch.reported = !watch.reported;
        MediaQueryListEventInit init =
            MediaQueryListEventInit.builder().media(watch.media()).matches(watch.reported).build();
        Events.fire(watch.list, new MediaQueryListEvent("change", init));
      }
    }
  }

  public String media() {
    return MediaQuery.serialize(queries);
  }

  public boolean matches() {
    return MediaQuery.anyMatches(queries, display.device());
  }

  /** The older way to listen, which pages still use. */
  public static void addListener(MediaQueryList list, @Nullable EventListener listener) {
    if (listener != null) {
      list.addEventListener("change", listener);
    }
  }

  public static void removeListener(MediaQueryList list, @Nullable EventListener listener) {
    if (listener != null) {
      list.removeEventListener("change", listener);
    }
  }
}
