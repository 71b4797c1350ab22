package dev.pollard.html.css;

import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.values.MediaQuery;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.function.Supplier;

/** The media queries of a sheet or rule. It applies if there are none or one matches. */
public final class MediaList extends IndexedList<String> {
  private final Supplier<List<MediaQuery>> queries;
  private final Runnable changed;

  MediaList(Supplier<List<MediaQuery>> queries, Runnable changed) {
    this.queries = queries;
    this.changed = changed;
  }

  public String getMediaText() {
    return MediaQuery.serialize(queries.get());
  }

  public void setMediaText(String text) {
    queries.get().clear();
    queries.get().addAll(parse(text));
    changed.run();
  }

  @Override
  public int getLength() {
    return queries.get().size();
  }

  @Override
  String get(int index) {
    return queries.get().get(index).toString();
  }

  /** Adds one query, unless the list has it. */
  public void appendMedium(String medium) {
    List<MediaQuery> parsed = parse(medium);
    if (parsed.size() == 1 && stream().noneMatch(parsed.get(0).toString()::equals)) {
      queries.get().addAll(parsed);
      changed.run();
    }
  }

  /**
   * Removes a query.
   *
   * @throws DOMException a {@code NotFoundError} if the list does not have it
   */
  public void deleteMedium(String medium) {
    String text = MediaQuery.serialize(parse(medium));
    if (!queries.get().removeIf(query -> query.toString().equals(text))) {
      throw new DOMException(
          "deleteMedium: \"" + text + "\" is not in the list", DOMException.NOT_FOUND_ERROR);
    }
    changed.run();
  }

  private static List<MediaQuery> parse(String text) {
    return MediaQuery.parseList(Tokenizer.tokenize(text));
  }

  @Override
  public String toString() {
    return getMediaText();
  }
}
