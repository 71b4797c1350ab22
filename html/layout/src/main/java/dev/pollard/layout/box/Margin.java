package dev.pollard.layout.box;

/**
 * Vertical margins that <a href="https://drafts.csswg.org/css2/#collapsing-margins">collapse</a>
 * into one.
 */
public record Margin(double positive, double negative) {
  public static final Margin ZERO = new Margin(0, 0);

  public Margin and(double margin) {
    if (margin > positive) {
      return new Margin(margin, negative);
    }
    return margin < negative ? new Margin(positive, margin) : this;
  }

  public Margin and(Margin other) {
    return and(other.positive).and(other.negative);
  }

  public double size() {
    return positive + negative;
  }
}
