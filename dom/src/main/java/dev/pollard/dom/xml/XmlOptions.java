package dev.pollard.dom.xml;

import dev.pollard.dom.Element;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How {@link Xml} parses. */
public final class XmlOptions implements Serializable {
  private static final long serialVersionUID = 1;

  /** Strict parsing within the default limits, in the encoding that the input declares. */
  public static final XmlOptions DEFAULT = builder().build();

  private final boolean lenient;
  private final @Nullable String url;
  private final @Nullable String charset;
  private final XmlLimits limits;

  private XmlOptions(Builder builder) {
    lenient = builder.lenient;
    url = builder.url;
    charset = builder.charset;
    limits = builder.limits;
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these options. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.lenient = lenient;
    builder.url = url;
    builder.charset = charset;
    builder.limits = limits;
    return builder;
  }

  /** What {@link Builder#lenient} set. */
  public boolean getLenient() {
    return lenient;
  }

  /** What {@link Builder#url} set, or null. */
  public @Nullable String getUrl() {
    return url;
  }

  /** The name of the charset that {@link Builder#charset} set, or null. */
  public @Nullable String getCharset() {
    return charset;
  }

  /** What {@link Builder#limits} set. */
  public XmlLimits getLimits() {
    return limits;
  }

  /** Builds {@link XmlOptions}. */
  public static final class Builder {
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][-+.a-zA-Z0-9]*:");

    private boolean lenient;
    private @Nullable String url;
    private @Nullable String charset;
    private XmlLimits limits = XmlLimits.DEFAULT;

    private Builder() {}

    /**
     * Whether to forgive what sloppy feeds and sitemaps do: text before the declaration, HTML's
     * entities, a bare {@code &} or {@code <}, control characters, stray bytes, undeclared
     * prefixes, unquoted attributes and unclosed tags. Input that is cut off is still refused.
     */
    public Builder lenient(boolean enabled) {
      lenient = enabled;
      return this;
    }

    /**
     * The document's URL, which {@link Element#absUrl} resolves against.
     *
     * @throws IllegalArgumentException if it is not an absolute URL
     */
    public Builder url(String url) {
      if (!SCHEME.matcher(url).lookingAt()) {
        throw new IllegalArgumentException("url: \"" + url + "\" is not an absolute URL");
      }
      this.url = url;
      return this;
    }

    /** The encoding of bytes. It wins over their declaration, but not over a byte-order mark. */
    public Builder charset(Charset charset) {
      this.charset = charset.name();
      return this;
    }

    /** The limits for the document, and for markup that is parsed into it later. */
    public Builder limits(XmlLimits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    public XmlOptions build() {
      return new XmlOptions(this);
    }
  }
}
