package dev.pollard.html.sanitizer;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cleaned markup, with what was taken out of it. */
public final class CleanReport {
  private final String html;
  private final List<Removal> removals;

  CleanReport(String html, List<Removal> removals) {
    this.html = html;
    this.removals = Collections.unmodifiableList(removals);
  }

  /** What {@link Safelist#clean} gives. */
  public String getHtml() {
    return html;
  }

  /**
   * What went, in document order. What went with a removed element, its attributes and perhaps its
   * contents, is not listed by itself.
   */
  public List<Removal> getRemovals() {
    return removals;
  }

  /** Whether nothing was removed. Even then, use {@link #getHtml} and not the input. */
  public boolean isClean() {
    return removals.isEmpty();
  }

  /** An element, attribute or comment that was removed. */
  public static final class Removal {
    private final String nodeName;
    private final @Nullable String attribute;
    private final @Nullable String value;

    Removal(String nodeName, @Nullable String attribute, @Nullable String value) {
      this.nodeName = nodeName;
      this.attribute = attribute;
      this.value = value;
    }

    /** The name of the element that went or lost an attribute, or {@code "#comment"}. */
    public String getNodeName() {
      return nodeName;
    }

    /** The attribute's name, or null if the node itself went. */
    public @Nullable String getAttribute() {
      return attribute;
    }

    /** The attribute's value or the comment's text, or else null. It is untrusted. */
    public @Nullable String getValue() {
      return value;
    }

    /** A label such as {@code <script>}, {@code onclick on <a>} or {@code #comment}. */
    @Override
    public String toString() {
      String node = nodeName.startsWith("#") ? nodeName : "<" + nodeName + ">";
      return attribute == null ? node : attribute + " on " + node;
    }
  }
}
