package dev.pollard.html.extract;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * The nested sections that a page's headings and sectioning elements make, as they were when {@link
 * #of} read them.
 *
 * <p>{@code <article>}, {@code <aside>}, {@code <nav>} and {@code <section>} each start a section,
 * and so does a heading that is not its section's first. What is {@code hidden} is left out, as is
 * what stands in {@code <blockquote>}, {@code <details>}, {@code <dialog>}, {@code <fieldset>},
 * {@code <figure>} and {@code <td>}, which have outlines of their own.
 */
public final class Outline {
  private static final int MAX_INDENT = 100;

  private final List<Section> sections;

  private Outline(List<Section> sections) {
    this.sections = List.copyOf(sections);
  }

  /** The outline of the document's body, or of its root element if it has no body. */
  public static Outline of(Document document) {
    Element body = document.getBody();
    Element root = body != null ? body : document.getDocumentElement();
    return root == null ? new Outline(List.of()) : of(root);
  }

  /** The outline of what is in an element. */
  public static Outline of(Element root) {
    return new Outline(Outliner.outline(root));
  }

  /** The outermost sections. */
  public List<Section> getSections() {
    return sections;
  }

  /** One line for each section, indented by two spaces for each of up to 100 levels. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    Deque<Iterator<Section>> levels = new ArrayDeque<>(List.of(sections.iterator()));
    while (!levels.isEmpty()) {
      if (levels.element().hasNext()) {
        Section section = levels.element().next();
        text.append("  ".repeat(Math.min(levels.size() - 1, MAX_INDENT)));
        text.append(section).append('\n');
        levels.push(section.getSections().iterator());
      } else {
        levels.pop();
      }
    }
    return text.toString();
  }
}
