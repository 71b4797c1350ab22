package dev.pollard.html.media;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.webidl.internal.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A caption or subtitle: marked-up text, its times and where it would be shown.
 *
 * @see <a href="https://w3c.github.io/webvtt/#the-vttcue-interface">WebVTT</a>
 */
public final class VTTCue extends TextTrackCue {
  private static final String AUTO = "auto";

  private String text;
  private @Nullable VTTRegion region;
  private DirectionSetting vertical = DirectionSetting.of("");
  private boolean snapToLines = true;
  private Object line = AUTO;
  private LineAlignSetting lineAlign = LineAlignSetting.START;
  private Object position = AUTO;
  private PositionAlignSetting positionAlign = PositionAlignSetting.AUTO;
  private double size = 100;
  private AlignSetting align = AlignSetting.CENTER;

  /** Makes a cue. The times are in seconds, and the text may hold WebVTT's tags. */
  public VTTCue(double startTime, double endTime, String text) {
    super(startTime, endTime);
    this.text = Objects.requireNonNull(text, "text");
  }

  /** The text as it was written, with its tags and character references. */
  public String getText() {
    return text;
  }

  public void setText(String text) {
    this.text = Objects.requireNonNull(text, "text");
  }

  /** What the cue says: its text with tags and ruby annotations removed and references decoded. */
  public String getPlainText() {
    return CuePlainText.of(text);
  }

  /** The text as new nodes of the document. {@code <v Ann>} becomes {@code <span title=Ann>}. */
  public DocumentFragment getCueAsHTML(Document document) {
    return CueFragment.of(text, document);
  }

  public @Nullable VTTRegion getRegion() {
    return region;
  }

  public void setRegion(@Nullable VTTRegion region) {
    this.region = region;
  }

  /** The direction in which lines of vertical text follow each other. */
  public DirectionSetting getVertical() {
    return vertical;
  }

  public void setVertical(DirectionSetting vertical) {
    this.vertical = Objects.requireNonNull(vertical, "vertical");
  }

  /** Whether {@link #getLine()} counts lines. Otherwise it is a percentage. */
  public boolean getSnapToLines() {
    return snapToLines;
  }

  public void setSnapToLines(boolean snapToLines) {
    this.snapToLines = snapToLines;
  }

  /** The offset across the writing direction: a {@code Double}, or the string {@code "auto"}. */
  public Object getLine() {
    return line;
  }

  public void setLine(double line) {
    this.line = Require.finite("line", line);
  }

  /** Takes only {@code "auto"}. */
  public void setLine(String keyword) {
    line = requireAuto("line", keyword);
  }

  public LineAlignSetting getLineAlign() {
    return lineAlign;
  }

  public void setLineAlign(LineAlignSetting lineAlign) {
    this.lineAlign = Objects.requireNonNull(lineAlign, "lineAlign");
  }

  /** The percentage along the writing direction: a {@code Double}, or the string {@code "auto"}. */
  public Object getPosition() {
    return position;
  }

  /** Throws {@code IndexSizeError} outside 0 to 100. */
  public void setPosition(double position) {
    this.position = Percentages.require("position", position);
  }

  /** Takes only {@code "auto"}. */
  public void setPosition(String keyword) {
    position = requireAuto("position", keyword);
  }

  public PositionAlignSetting getPositionAlign() {
    return positionAlign;
  }

  public void setPositionAlign(PositionAlignSetting positionAlign) {
    this.positionAlign = Objects.requireNonNull(positionAlign, "positionAlign");
  }

  /** The percentage of the video that the cue's box spans. */
  public double getSize() {
    return size;
  }

  /** Throws {@code IndexSizeError} outside 0 to 100. */
  public void setSize(double size) {
    this.size = Percentages.require("size", size);
  }

  /** How the text is aligned in its box. */
  public AlignSetting getAlign() {
    return align;
  }

  public void setAlign(AlignSetting align) {
    this.align = Objects.requireNonNull(align, "align");
  }

  @Override
  public String toString() {
    return getStartTime() + " --> " + getEndTime() + " " + text;
  }

  private static String requireAuto(String attribute, String keyword) {
    if (!keyword.equals(AUTO)) {
      throw new IllegalArgumentException(attribute + ": \"" + keyword + "\" is not \"auto\"");
    }
    return AUTO;
  }
}
