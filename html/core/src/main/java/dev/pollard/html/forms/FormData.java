package dev.pollard.html.forms;

import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.file.Blob;
import dev.pollard.html.file.File;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.ScalarValues;
import dev.pollard.html.internal.forms.EntryList;
import dev.pollard.html.internal.forms.SubmitButtons;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names and values in order, as a form submits them. A name may repeat. Each value is a {@link
 * String} or a {@link File}.
 *
 * @see <a href="https://xhr.spec.whatwg.org/#interface-formdata">XMLHttpRequest Standard</a>
 */
public final class FormData extends PlatformObject implements Iterable<Map.Entry<String, Object>> {
  private final List<Map.Entry<String, Object>> entries = new ArrayList<>();
  private @Nullable List<Map.Entry<String, Object>> snapshot;

  /** Makes an empty list. */
  public FormData() {}

  /** Collects what the form would submit without a button, and fires {@code formdata} at it. */
  public FormData(HTMLFormElement form) {
    this(form, null);
  }

  /**
   * Collects what the form would submit through a button, and fires {@code formdata} at it.
   *
   * @throws IllegalArgumentException if the submitter is not a submit button
   * @throws DOMException a {@code NotFoundError} if it belongs to another form
   */
  public FormData(HTMLFormElement form, @Nullable HTMLElement submitter) {
    SubmitButtons.check("FormData", form, submitter);
    entries.addAll(EntryList.construct(form, submitter, Encoding.UTF_8));
  }

  /** Adds an entry at the end. */
  public void append(String name, String value) {
    add(entry(name, ScalarValues.of(value)));
  }

  /** Adds a file at the end. A plain blob gets the name {@code "blob"}. */
  public void append(String name, Blob value) {
    add(entry(name, asFile(value)));
  }

  /** Adds a file at the end, under another file name. */
  public void append(String name, Blob value, String filename) {
    add(entry(name, named(value, filename)));
  }

  /** Replaces all entries of the name with one, in the place of the first or else at the end. */
  public void set(String name, String value) {
    replace(entry(name, ScalarValues.of(value)));
  }

  /** Replaces all entries of the name with a file. A plain blob gets the name {@code "blob"}. */
  public void set(String name, Blob value) {
    replace(entry(name, asFile(value)));
  }

  /** Replaces all entries of the name with a file, under another file name. */
  public void set(String name, Blob value, String filename) {
    replace(entry(name, named(value, filename)));
  }

  /** Removes all entries of the name. */
  public void delete(String name) {
    entries.removeIf(isNamed(name));
    snapshot = null;
  }

  /** The first value of the name, or null if it has none. */
  public @Nullable Object get(String name) {
    return values(name).findFirst().orElse(null);
  }

  /** All values of the name. */
  public List<Object> getAll(String name) {
    return values(name).toList();
  }

  /** Whether an entry has the name. */
  public boolean has(String name) {
    return get(name) != null;
  }

  /** The entries as they are now, in a list that never changes. */
  public List<Map.Entry<String, Object>> entries() {
    if (snapshot == null) {
      snapshot = List.copyOf(entries);
    }
    return snapshot;
  }

  /** Goes over the entries as they are now, whatever changes meanwhile. */
  @Override
  public Iterator<Map.Entry<String, Object>> iterator() {
    return entries().iterator();
  }

  /** The entries as they are now. */
  public Stream<Map.Entry<String, Object>> stream() {
    return entries().stream();
  }

  @Override
  public String toString() {
    return stream().toList().toString();
  }

  private Stream<Object> values(String name) {
    return entries.stream().filter(isNamed(name)).map(Map.Entry::getValue);
  }

  private void add(Map.Entry<String, Object> entry) {
    entries.add(entry);
    snapshot = null;
  }

  private void replace(Map.Entry<String, Object> entry) {
    int place = (int) entries.stream().takeWhile(isNamed(entry.getKey()).negate()).count();
    delete(entry.getKey());
    entries.add(place, entry);
  }

  private static Predicate<Map.Entry<String, Object>> isNamed(String name) {
    String key = ScalarValues.of(name);
    return entry -> entry.getKey().equals(key);
  }

  private static Map.Entry<String, Object> entry(String name, Object value) {
    return Map.entry(ScalarValues.of(name), value);
  }

  private static File asFile(Blob blob) {
    return blob instanceof File file ? file : named(blob, "blob");
  }

  private static File named(Blob blob, String filename) {
    long modified = blob instanceof File file ? file.getLastModified() : System.currentTimeMillis();
    return new File(blob.getBytes(), filename, blob.getType(), modified);
  }
}
