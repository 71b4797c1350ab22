package dev.pollard.html;

import dev.pollard.dom.xml.XmlLimits;
import dev.pollard.webidl.internal.Require;
import java.io.Serializable;
import java.util.Objects;

/**
 * Bounds on what the parser takes, set far above real pages. Past one it throws a {@code
 * QuotaExceededError} that names the limit; only depth is not refused, but flattened.
 */
public final class ParseLimits implements Serializable {
  private static final long serialVersionUID = 1;

  /** The limits that apply unless others are given. */
  public static final ParseLimits DEFAULT = builder().build();

  private final int maxInputLength;
  private final int maxDepth;
  private final int maxAttributes;
  private final int maxNodes;
  private final XmlLimits xml;

  private ParseLimits(Builder builder) {
    this.maxInputLength = builder.maxInputLength;
    this.maxDepth = builder.maxDepth;
    this.maxAttributes = builder.maxAttributes;
    this.maxNodes = builder.maxNodes;
    this.xml = builder.xml;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these limits. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.maxInputLength = maxInputLength;
    builder.maxDepth = maxDepth;
    builder.maxAttributes = maxAttributes;
    builder.maxNodes = maxNodes;
    builder.xml = xml;
    return builder;
  }

  /** What {@link Builder#maxInputLength} set. */
  public int getMaxInputLength() {
    return maxInputLength;
  }

  /** What {@link Builder#maxDepth} set. */
  public int getMaxDepth() {
    return maxDepth;
  }

  /** What {@link Builder#maxAttributes} set. */
  public int getMaxAttributes() {
    return maxAttributes;
  }

  /** What {@link Builder#maxNodes} set. */
  public int getMaxNodes() {
    return maxNodes;
  }

  /** The limits for XML that a window, {@code XMLHttpRequest} or {@link DOMParser} reads. */
  public XmlLimits getXml() {
    return xml;
  }

  /** Builds {@link ParseLimits}. */
  public static final class Builder {
    private int maxInputLength = 64 << 20;
    private int maxDepth = 512;
    private int maxAttributes = 4096;
    private int maxNodes = 10_000_000;
    private XmlLimits xml = XmlLimits.DEFAULT;

    private Builder() {}

    /** The most bytes, or characters, of input; 64 Mi by default. */
    public Builder maxInputLength(int length) {
      maxInputLength = Require.positive("maxInputLength", length);
      return this;
    }

    /**
     * The most ancestors that a parsed element has; deeper ones become siblings. 512 by default, as
     * in browsers.
     */
    public Builder maxDepth(int depth) {
      maxDepth = Require.atLeast("maxDepth", depth, 2);
      return this;
    }

    /** The most attributes on one element; 4,096 by default. */
    public Builder maxAttributes(int count) {
      maxAttributes = Require.positive("maxAttributes", count);
      return this;
    }

    /** The most nodes that one parse makes; 10,000,000 by default. */
    public Builder maxNodes(int count) {
      maxNodes = Require.positive("maxNodes", count);
      return this;
    }

    /** Sets {@link ParseLimits#getXml()}. The other limits here are for HTML alone. */
    public Builder xml(XmlLimits limits) {
      xml = Objects.requireNonNull(limits, "limits");
      return this;
    }

    public ParseLimits build() {
      return new ParseLimits(this);
    }
  }
}
