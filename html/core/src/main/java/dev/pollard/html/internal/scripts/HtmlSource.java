package dev.pollard.html.internal.scripts;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.parser.HtmlParser;
import org.jspecify.annotations.Nullable;

/** HTML that is being parsed, and to which scripts can add. */
final class HtmlSource implements TreeSource {
  private final HtmlParser parser;
  private final Runnable whenFinished;

  HtmlSource(HtmlParser parser, Runnable whenFinished) {
    this.parser = parser;
    this.whenFinished = whenFinished;
  }

  void append(String markup) {
    parser.append(markup);
  }

  void insert(String markup) {
    parser.insert(markup);
  }

  @Override
  public @Nullable Element run() {
    return parser.run();
  }

  @Override
  public int scriptLine() {
    return parser.line();
  }

  @Override
  public void withInsertionPoint(Runnable script) {
    parser.pushInsertionPoint();
    try {
      script.run();
    } finally {
      parser.popInsertionPoint();
    }
  }

  @Override
  public void finish() {
    parser.finish();
    whenFinished.run();
  }
}
