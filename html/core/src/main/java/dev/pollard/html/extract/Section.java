package dev.pollard.html.extract;

import dev.pollard.dom.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of an {@link Outline}: what a heading or a sectioning element starts. */
public final class Section {
  private final Element element;
  private final List<Section> sections = new ArrayList<>();
  private @Nullable Section parent;
  private @Nullable Element heading;
  private boolean awaitsHeading = true;
  private String title = "";
  private int rank;

  Section(Element element) {
    this.element = element;
  }

  /** The sectioning element, such as {@code <nav>} or {@code <body>}, or else the heading. */
  public Element getElement() {
    return element;
  }

  /** The {@code <h1>} to {@code <h6>} or {@code <hgroup>} that names the section, or null. */
  public @Nullable Element getHeading() {
    return heading;
  }

  /** The heading's text, images' {@code alt} included, on one line. Empty if it has none. */
  public String getTitle() {
    return title;
  }

  /** The sections inside this one. */
  public List<Section> getSections() {
    return Collections.unmodifiableList(sections);
  }

  /** The title, or for a section without one its element, such as {@code (untitled nav)}. */
  @Override
  public String toString() {
    return title.isEmpty() ? "(untitled " + element.getLocalName() + ")" : title;
  }

  boolean awaitsHeading() {
    return awaitsHeading;
  }

  /** From here on a heading starts a new section instead of naming this one. */
  void stopAwaitingHeading() {
    awaitsHeading = false;
  }

  void name(Element heading, int rank, String title) {
    this.heading = heading;
    this.rank = rank;
    this.title = title;
    stopAwaitingHeading();
  }

  /** Whether a later heading of that rank (1 for {@code h1}) belongs inside this section. */
  boolean outranks(int other) {
    return heading != null && rank < other;
  }

  @Nullable Section parent() {
    return parent;
  }

  void add(Section child) {
    child.parent = this;
    sections.add(child);
  }
}
