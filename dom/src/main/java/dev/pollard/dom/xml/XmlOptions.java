package dev.pollard.dom.xml;

/** The limits of XML parsing. Input that goes past one is refused with a {@code SyntaxError}. */
public final class XmlOptions {
  /** Limits that are well above what real documents need. */
  public static final XmlOptions DEFAULT = builder().build();

  private final int maxInputSize;
  private final int maxDepth;
  private final int maxAttributes;
  private final int maxNodes;
  private final int maxEntityExpansions;
  private final int maxEntityCharacters;
  private final int maxReferringEntities;

  private XmlOptions(Builder builder) {
    maxInputSize = builder.maxInputSize;
    maxDepth = builder.maxDepth;
    maxAttributes = builder.maxAttributes;
    maxNodes = builder.maxNodes;
    maxEntityExpansions = builder.maxEntityExpansions;
    maxEntityCharacters = builder.maxEntityCharacters;
    maxReferringEntities = builder.maxReferringEntities;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  public int getMaxInputSize() {
    return maxInputSize;
  }

  public int getMaxDepth() {
    return maxDepth;
  }

  public int getMaxAttributes() {
    return maxAttributes;
  }

  public int getMaxNodes() {
    return maxNodes;
  }

  public int getMaxEntityExpansions() {
    return maxEntityExpansions;
  }

  public int getMaxEntityCharacters() {
    return maxEntityCharacters;
  }

  public int getMaxReferringEntities() {
    return maxReferringEntities;
  }

  /** Collects limits. Each must be positive. */
  public static final class Builder {
    private int maxInputSize = 64 << 20;
    private int maxDepth = 5_000;
    private int maxAttributes = 10_000;
    private int maxNodes = 3_000_000;
    private int maxEntityExpansions = 200_000;
    private int maxEntityCharacters = 10_000_000;
    private int maxReferringEntities = 500;

    private Builder() {}

    /** The most bytes, or characters of a string. The default is 64 Mi. */
    public Builder maxInputSize(int limit) {
      maxInputSize = positive("maxInputSize", limit);
      return this;
    }

    /** How deeply elements may nest. The default is 5,000. */
    public Builder maxDepth(int limit) {
      maxDepth = positive("maxDepth", limit);
      return this;
    }

    /** The most attributes on one element. The default is 10,000. */
    public Builder maxAttributes(int limit) {
      maxAttributes = positive("maxAttributes", limit);
      return this;
    }

    /** The most nodes in the result, attributes included. The default is 3,000,000. */
    public Builder maxNodes(int limit) {
      maxNodes = positive("maxNodes", limit);
      return this;
    }

    /** How many references to declared entities may be expanded. The default is 200,000. */
    public Builder maxEntityExpansions(int limit) {
      maxEntityExpansions = positive("maxEntityExpansions", limit);
      return this;
    }

    /** How much text all entities together may give. The default is 10,000,000 characters. */
    public Builder maxEntityCharacters(int limit) {
      maxEntityCharacters = positive("maxEntityCharacters", limit);
      return this;
    }

    /** How many entities may refer to others, which bounds their nesting. The default is 500. */
    public Builder maxReferringEntities(int limit) {
      maxReferringEntities = positive("maxReferringEntities", limit);
      return this;
    }

    public XmlOptions build() {
      return new XmlOptions(this);
    }

    private static int positive(String name, int limit) {
      if (limit < 1) {
        throw new IllegalArgumentException(name + ": " + limit + " is not positive");
      }
      return limit;
    }
  }
}
