package dev.pollard.html.internal.encoding;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pollard.webidl.internal.Ascii;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An <a href="https://encoding.spec.whatwg.org/#names-and-labels">encoding of the web</a>. Many are
 * supersets of the JDK's charsets of the same names, and all of them treat bad bytes in their own
 * way, so they are not {@link Charset}s.
 */
public enum Encoding {
  UTF_8("UTF-8", "unicode-1-1-utf-8 unicode11utf8 unicode20utf8 utf8 x-unicode20utf8"),
  IBM866("IBM866", "866 cp866 csibm866"),
  ISO_8859_2(
      "ISO-8859-2",
      "csisolatin2 iso-ir-101 iso8859-2 iso88592 iso_8859-2 iso_8859-2:1987 l2 latin2"),
  ISO_8859_3(
      "ISO-8859-3",
      "csisolatin3 iso-ir-109 iso8859-3 iso88593 iso_8859-3 iso_8859-3:1988 l3 latin3"),
  ISO_8859_4(
      "ISO-8859-4",
      "csisolatin4 iso-ir-110 iso8859-4 iso88594 iso_8859-4 iso_8859-4:1988 l4 latin4"),
  ISO_8859_5(
      "ISO-8859-5",
      "csisolatincyrillic cyrillic iso-ir-144 iso8859-5 iso88595 iso_8859-5 " + "iso_8859-5:1988"),
  ISO_8859_6(
      "ISO-8859-6",
      "arabic asmo-708 csiso88596e csiso88596i csisolatinarabic ecma-114 iso-8859-6-e "
          + "iso-8859-6-i iso-ir-127 iso8859-6 iso88596 iso_8859-6 iso_8859-6:1987"),
  ISO_8859_7(
      "ISO-8859-7",
      "csisolatingreek ecma-118 elot_928 greek greek8 iso-ir-126 iso8859-7 iso88597 "
          + "iso_8859-7 iso_8859-7:1987 sun_eu_greek"),
  ISO_8859_8(
      "ISO-8859-8",
      "csiso88598e csisolatinhebrew hebrew iso-8859-8-e iso-ir-138 iso8859-8 iso88598 "
          + "iso_8859-8 iso_8859-8:1988 visual"),
  ISO_8859_8_I("ISO-8859-8-I", "csiso88598i logical"),
  ISO_8859_10("ISO-8859-10", "csisolatin6 iso-ir-157 iso8859-10 iso885910 l6 latin6"),
  ISO_8859_13("ISO-8859-13", "iso8859-13 iso885913"),
  ISO_8859_14("ISO-8859-14", "iso8859-14 iso885914"),
  ISO_8859_15("ISO-8859-15", "csisolatin9 iso8859-15 iso885915 iso_8859-15 l9"),
  ISO_8859_16("ISO-8859-16", ""),
  KOI8_R("KOI8-R", "cskoi8r koi koi8 koi8_r"),
  KOI8_U("KOI8-U", "koi8-ru"),
  MACINTOSH("macintosh", "csmacintosh mac x-mac-roman"),
  WINDOWS_874("windows-874", "dos-874 iso-8859-11 iso8859-11 iso885911 tis-620"),
  WINDOWS_1250("windows-1250", "cp1250 x-cp1250"),
  WINDOWS_1251("windows-1251", "cp1251 x-cp1251"),
  WINDOWS_1252(
      "windows-1252",
      "ansi_x3.4-1968 ascii cp1252 cp819 csisolatin1 ibm819 iso-8859-1 iso-ir-100 "
          + "iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 l1 latin1 us-ascii x-cp1252"),
  WINDOWS_1253("windows-1253", "cp1253 x-cp1253"),
  WINDOWS_1254(
      "windows-1254",
      "cp1254 csisolatin5 iso-8859-9 iso-ir-148 iso8859-9 iso88599 iso_8859-9 "
          + "iso_8859-9:1989 l5 latin5 x-cp1254"),
  WINDOWS_1255("windows-1255", "cp1255 x-cp1255"),
  WINDOWS_1256("windows-1256", "cp1256 x-cp1256"),
  WINDOWS_1257("windows-1257", "cp1257 x-cp1257"),
  WINDOWS_1258("windows-1258", "cp1258 x-cp1258"),
  X_MAC_CYRILLIC("x-mac-cyrillic", "x-mac-ukrainian"),
  GBK("GBK", "chinese csgb2312 csiso58gb231280 gb2312 gb_2312 gb_2312-80 iso-ir-58 x-gbk"),
  GB18030("gb18030", ""),
  BIG5("Big5", "big5-hkscs cn-big5 csbig5 x-x-big5"),
  EUC_JP("EUC-JP", "cseucpkdfmtjapanese x-euc-jp"),
  ISO_2022_JP("ISO-2022-JP", "csiso2022jp"),
  SHIFT_JIS("Shift_JIS", "csshiftjis ms932 ms_kanji shift-jis sjis windows-31j x-sjis"),
  EUC_KR(
      "EUC-KR",
      "cseuckr csksc56011987 iso-ir-149 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 "
          + "ksc_5601 windows-949"),
  REPLACEMENT("replacement", "csiso2022kr hz-gb-2312 iso-2022-cn iso-2022-cn-ext iso-2022-kr"),
  UTF_16BE("UTF-16BE", "unicodefffe"),
  UTF_16LE("UTF-16LE", "csunicode iso-10646-ucs-2 ucs-2 unicode unicodefeff utf-16"),
  X_USER_DEFINED("x-user-defined", "");

  private static final Map<String, Encoding> BY_LABEL = new HashMap<>();

  static {
    for (Encoding encoding : values()) {
      BY_LABEL.put(Ascii.toLower(encoding.standardName), encoding);
      for (String label : Ascii.split(encoding.otherLabels)) {
        BY_LABEL.put(label, encoding);
      }
    }
  }

  private final String standardName;
  private final String otherLabels;

  Encoding(String standardName, String otherLabels) {
    this.standardName = standardName;
    this.otherLabels = otherLabels;
  }

  /** The encoding that a label such as {@code "latin1"} stands for, or null if there is none. */
  public static @Nullable Encoding forLabel(@Nullable String label) {
    return label == null ? null : BY_LABEL.get(Ascii.toLower(Ascii.strip(label)));
  }

  /** What a browser would use for text in the charset, or null if the web does not have it. */
  public static @Nullable Encoding forCharset(Charset charset) {
    Encoding encoding = forLabel(charset.name());
    for (String alias : charset.aliases()) {
      if (encoding == null) {
        encoding = forLabel(alias.replace('_', '-'));
      }
    }
    return encoding;
  }

  /** The encoding whose byte-order mark the bytes start with, or null. */
  public static @Nullable Encoding forBom(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    return switch ((bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF)) {
      case 0xEFBB -> bytes.length > 2 && bytes[2] == (byte) 0xBF ? UTF_8 : null;
      case 0xFEFF -> UTF_16BE;
      case 0xFFFE -> UTF_16LE;
      default -> null;
    };
  }

  /** The name as {@code document.characterSet} gives it. */
  public String getName() {
    return standardName;
  }

  public boolean isUtf16() {
    return this == UTF_16BE || this == UTF_16LE;
  }

  /** The encoding in which URLs and forms of a document in this encoding are written. */
  public Encoding forOutput() {
    return isUtf16() || this == REPLACEMENT ? UTF_8 : this;
  }

  /**
   * <a href="https://encoding.spec.whatwg.org/#decode">Decodes</a>: a byte-order mark is dropped,
   * and wins over this encoding. Bad bytes become U+FFFD.
   */
  public String decode(byte[] bytes) {
    Encoding marked = forBom(bytes);
    return (marked == null ? this : marked).decodeDroppingOwnBom(bytes);
  }

  /** Decodes in this encoding, whatever the byte-order mark of another may say. */
  public String decodeDroppingOwnBom(byte[] bytes) {
    int start = forBom(bytes) != this ? 0 : isUtf16() ? 2 : 3;
    return decodeFrom(bytes, start);
  }

  /** Decodes in this encoding, with a byte-order mark as an ordinary character. */
  public String decodeKeepingBom(byte[] bytes) {
    return decodeFrom(bytes, 0);
  }

  private String decodeFrom(byte[] bytes, int start) {
    return this == UTF_8
        ? Utf8Decoder.decodeAll(bytes, start)
        : newDecoder().decode(bytes, start, true);
  }

  /** A decoder for bytes that come in pieces. */
  public Decoder newDecoder() {
    return switch (this) {
      case UTF_8 -> new Utf8Decoder();
      case UTF_16BE, UTF_16LE -> new Utf16Decoder(this == UTF_16BE);
      case GBK, GB18030 -> Gb18030.decoder();
      case BIG5 -> Big5.decoder();
      case EUC_JP -> EucJp.decoder();
      case ISO_2022_JP -> new Iso2022JpDecoder();
      case SHIFT_JIS -> ShiftJis.decoder();
      case EUC_KR -> EucKr.decoder();
      case REPLACEMENT -> new ReplacementDecoder();
      default -> SingleByte.of(this).decoder();
    };
  }

  /** Encodes as forms do: a character that the encoding lacks becomes {@code &#N;}. */
  public byte[] encode(String text) {
    return encode(text, codePoint -> "&#" + codePoint + ";");
  }

  /**
   * Encodes, without a byte-order mark. Lone surrogates count as U+FFFD.
   *
   * @param substitute gives the ASCII text to write for a code point that the encoding lacks
   */
  public byte[] encode(String text, IntFunction<String> substitute) {
    String scalars = ScalarValues.of(text);
    return switch (this) {
      case UTF_8, REPLACEMENT -> scalars.getBytes(StandardCharsets.UTF_8);
      case UTF_16BE -> scalars.getBytes(StandardCharsets.UTF_16BE);
      case UTF_16LE -> scalars.getBytes(StandardCharsets.UTF_16LE);
      case ISO_2022_JP -> new Iso2022JpEncoder(substitute).encode(scalars);
      default -> encodeEach(scalars, substitute);
    };
  }

  private byte[] encodeEach(String scalars, IntFunction<String> substitute) {
    Encoder encoder =
        switch (this) {
          case GBK -> Gb18030::encodeGbk;
          case GB18030 -> Gb18030::encode;
          case BIG5 -> Big5::encode;
          case EUC_JP -> EucJp::encode;
          case SHIFT_JIS -> ShiftJis::encode;
          case EUC_KR -> EucKr::encode;
          default -> SingleByte.of(this)::encode;
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream(scalars.length());
    for (int i = 0; i < scalars.length(); ) {
      int codePoint = scalars.codePointAt(i);
      i += Character.charCount(codePoint);
      if (codePoint < 0x80) {
        out.write(codePoint);
      } else if (!encoder.encode(codePoint, out)) {
        out.writeBytes(substitute.apply(codePoint).getBytes(US_ASCII));
      }
    }
    return out.toByteArray();
  }

  /** Whether the code point comes back unchanged from being encoded and decoded. */
  public boolean canRepresent(int codePoint) {
    String text = Character.toString(codePoint);
    return decodeKeepingBom(encode(text)).equals(text);
  }
}
