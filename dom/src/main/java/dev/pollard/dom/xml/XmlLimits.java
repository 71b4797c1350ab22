package dev.pollard.dom.xml;

import dev.pollard.webidl.internal.Require;
import java.io.Serializable;

/**
 * The limits of XML parsing. Input that goes past one is refused with a {@code QuotaExceededError}.
 */
public final class XmlLimits implements Serializable {
  private static final long serialVersionUID = 1;

  /** Limits that are well above what real documents need. */
  public static final XmlLimits DEFAULT = builder().build();

  private final int maxInputLength;
  private final int maxDepth;
  private final int maxAttributes;
  private final int maxNodes;
  private final int maxEntityExpansions;
  private final int maxEntityCharacters;
  private final int maxReferringEntities;
  private final int maxDeclaredAttributes;

  private XmlLimits(Builder builder) {
    maxInputLength = builder.maxInputLength;
    maxDepth = builder.maxDepth;
    maxAttributes = builder.maxAttributes;
    maxNodes = builder.maxNodes;
    maxEntityExpansions = builder.maxEntityExpansions;
    maxEntityCharacters = builder.maxEntityCharacters;
    maxReferringEntities = builder.maxReferringEntities;
    maxDeclaredAttributes = builder.maxDeclaredAttributes;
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
    builder.maxEntityExpansions = maxEntityExpansions;
    builder.maxEntityCharacters = maxEntityCharacters;
    builder.maxReferringEntities = maxReferringEntities;
    builder.maxDeclaredAttributes = maxDeclaredAttributes;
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

  /** What {@link Builder#maxEntityExpansions} set. */
  public int getMaxEntityExpansions() {
    return maxEntityExpansions;
  }

  /** What {@link Builder#maxEntityCharacters} set. */
  public int getMaxEntityCharacters() {
    return maxEntityCharacters;
  }

  /** What {@link Builder#maxReferringEntities} set. */
  public int getMaxReferringEntities() {
    return maxReferringEntities;
  }

  /** What {@link Builder#maxDeclaredAttributes} set. */
  public int getMaxDeclaredAttributes() {
    return maxDeclaredAttributes;
  }

  /** Collects limits. Each must be positive. */
  public static final class Builder {
    private int maxInputLength = 64 << 20;
    private int maxDepth = 5_000;
    private int maxAttributes = 10_000;
    private int maxNodes = 10_000_000;
    private int maxEntityExpansions = 200_000;
    private int maxEntityCharacters = 10_000_000;
    private int maxReferringEntities = 500;
    private int maxDeclaredAttributes = 256;

    private Builder() {}

    /** The most bytes, or characters of a string. The default is 64 Mi. */
    public Builder maxInputLength(int limit) {
      maxInputLength = Require.positive("maxInputLength", limit);
      return this;
    }

    /** How deeply elements may nest. The default is 5,000. */
    public Builder maxDepth(int limit) {
      maxDepth = Require.positive("maxDepth", limit);
      return this;
    }

    /** The most attributes on one element. The default is 10,000. */
    public Builder maxAttributes(int limit) {
      maxAttributes = Require.positive("maxAttributes", limit);
      return this;
    }

    /** The most nodes in the result, attributes included. The default is 10,000,000. */
    public Builder maxNodes(int limit) {
      maxNodes = Require.positive("maxNodes", limit);
      return this;
    }

    /** How many references to declared entities may be expanded. The default is 200,000. */
    public Builder maxEntityExpansions(int limit) {
      maxEntityExpansions = Require.positive("maxEntityExpansions", limit);
      return this;
    }

    /** How much text all entities together may give. The default is 10,000,000 characters. */
    public Builder maxEntityCharacters(int limit) {
      maxEntityCharacters = Require.positive("maxEntityCharacters", limit);
      return this;
    }

    /** How many entities may refer to others, which bounds their nesting. The default is 500. */
    public Builder maxReferringEntities(int limit) {
      maxReferringEntities = Require.positive("maxReferringEntities", limit);
      return this;
    }

    /** How many attributes the doctype may declare for one kind of element. The default is 256. */
    public Builder maxDeclaredAttributes(int limit) {
      maxDeclaredAttributes = Require.positive("maxDeclaredAttributes", limit);
      return this;
    }

    public XmlLimits build() {
      return new XmlLimits(this);
    }
  }
}
