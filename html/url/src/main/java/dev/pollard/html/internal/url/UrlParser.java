package dev.pollard.html.internal.url;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.ScalarValues;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://url.spec.whatwg.org/#concept-basic-url-parser">basic URL parser</a>. In
 * place of the standard's state machine, it cuts off the fragment and the query, which begin the
 * same way in every state, and then reads the rest part by part.
 */
final class UrlParser {
  private final String text;
  private final String scheme;
  private final boolean special;
  private final UrlPath path;
  private int at;
  private String username = "";
  private String password = "";
  private @Nullable String host;
  private int port = UrlRecord.NO_PORT;
  private @Nullable String inheritedQuery;

  private UrlParser(String text, int start, String scheme) {
    this.text = text;
    this.at = start;
    this.scheme = scheme;
    this.special = Schemes.isSpecial(scheme);
    this.path = new UrlPath(scheme);
  }

  static UrlRecord parse(String input, @Nullable UrlRecord base, Encoding encoding)
      throws InvalidUrlException {
    String text = clean(input.trim());
    int hash = text.indexOf('#');
    String fragment = hash < 0 ? null : PercentEncodeSet.FRAGMENT.encode(text.substring(hash + 1));
    int end = hash < 0 ? text.length() : hash;
    int question = text.indexOf('?');
    String query = question < 0 || question > end ? null : text.substring(question + 1, end);
    String head = text.substring(0, query == null ? end : question);

    String scheme = Schemes.leading(head);
    int start = scheme == null ? 0 : scheme.length() + 1;
    if (scheme == null) {
      if (base == null) {
        throw new InvalidUrlException("it has no scheme, and there is no base URL");
      }
      if (base.hasOpaquePath()) {
        if (hash != 0) {
          throw new InvalidUrlException("it is relative, and " + base + " cannot be a base");
        }
        return base.withFragment(fragment);
      }
      scheme = base.scheme();
    }
    UrlParser parser = new UrlParser(head, start, scheme);
    boolean usesBase =
        base != null && base.scheme().equals(scheme) && (start == 0 || parser.special);
    parser.readUpToQuery(usesBase ? base : null, head.length() < text.length());
    return new UrlRecord(
        scheme,
        parser.username,
        parser.password,
        parser.host,
        parser.port == Schemes.defaultPort(scheme) ? UrlRecord.NO_PORT : parser.port,
        parser.path.toString(),
        query == null ? parser.inheritedQuery : encodeQuery(query, scheme, encoding),
        fragment);
  }

  /** The input without tabs and newlines, and with no lone surrogates. */
  static String clean(String input) {
    return ScalarValues.of(input).replace("\t", "").replace("\n", "").replace("\r", "");
  }

  static String encodeQuery(String query, String scheme, Encoding encoding) {
    if (!Schemes.isSpecial(scheme)) {
      return PercentEncodeSet.QUERY.encode(query);
    }
    boolean webSocket = scheme.equals("ws") || scheme.equals("wss");
    return PercentEncodeSet.SPECIAL_QUERY.encode(query, webSocket ? Encoding.UTF_8 : encoding);
  }

  /** The number that the digits give. */
  static int parsePort(String digits) throws InvalidUrlException {
    int number = 0;
    for (int i = 0; i < digits.length(); i++) {
      number = number * 10 + digits.charAt(i) - '0';
      if (!Ascii.isDigit(digits.charAt(i)) || number > 0xFFFF) {
        throw new InvalidUrlException("the port \"" + digits + "\" is no number up to 65535");
      }
    }
    return number;
  }

  /** The index of the colon between a host and its port, or the length if there is none. */
  static int portColon(String hostAndPort) {
    boolean inBrackets = false;
    for (int i = 0; i < hostAndPort.length(); i++) {
      char c = hostAndPort.charAt(i);
      if (c == ':' && !inBrackets) {
        return i;
      }
      inBrackets = c == '[' || (inBrackets && c != ']');
    }
    return hostAndPort.length();
  }

  private void readUpToQuery(@Nullable UrlRecord base, boolean moreFollows)
      throws InvalidUrlException {
    boolean twoSlashes = isSlash(at) && isSlash(at + 1);
    if (scheme.equals("file")) {
      host = "";
      if (twoSlashes) {
        readFileHost();
        return;
      }
    } else if (twoSlashes || (special && base == null)) {
      readAuthority();
      return;
    }
    if (base != null) {
      readRelative(base);
    } else if (special || isSlash(at)) {
      path.appendFromRoot(rest());
    } else {
      path.setOpaque(rest(), moreFollows);
    }
  }

  private void readRelative(UrlRecord base) {
    username = base.username();
    password = base.password();
    host = base.host();
    port = base.port();
    if (at == text.length()) {
      path.set(base.path());
      inheritedQuery = base.query();
    } else if (isSlash(at)) {
      path.resolveFromRoot(base.path(), text.substring(at + 1));
    } else {
      path.resolveBeside(base.path(), rest());
    }
  }

  private void readFileHost() throws InvalidUrlException {
    at += 2;
    String name = text.substring(at, nextSlash());
    if (!UrlPath.isDriveLetter(name)) {
      host = Hosts.parseForFile(name);
      at += name.length();
    }
    path.appendFromRoot(rest());
  }

  private void readAuthority() throws InvalidUrlException {
    at += special ? 0 : 2;
    while (special && isSlash(at)) {
      at++;
    }
    String authority = text.substring(at, nextSlash());
    at += authority.length();
    int atSign = authority.lastIndexOf('@');
    if (atSign >= 0) {
      readCredentials(authority.substring(0, atSign));
    }
    String hostAndPort = authority.substring(atSign + 1);
    int colon = portColon(hostAndPort);
    if (colon == 0 && (special || !authority.isEmpty())) {
      throw new InvalidUrlException("it has no host");
    }
    host = Hosts.parse(hostAndPort.substring(0, colon), special);
    if (colon + 1 < hostAndPort.length()) {
      port = parsePort(hostAndPort.substring(colon + 1));
    }
    path.appendFromRoot(rest());
  }

  private void readCredentials(String credentials) {
    int colon = credentials.indexOf(':');
    username =
        PercentEncodeSet.USERINFO.encode(colon < 0 ? credentials : credentials.substring(0, colon));
    password = colon < 0 ? "" : PercentEncodeSet.USERINFO.encode(credentials.substring(colon + 1));
  }

  private String rest() {
    return text.substring(at);
  }

  private int nextSlash() {
    int i = at;
    while (i < text.length() && !isSlash(i)) {
      i++;
    }
    return i;
  }

  private boolean isSlash(int index) {
    return index < text.length() && path.isSlash(text.charAt(index));
  }
}
