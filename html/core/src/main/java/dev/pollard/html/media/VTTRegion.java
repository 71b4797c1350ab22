package dev.pollard.html.media;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;

/**
 * A part of the video that cues can be shown in. Its width and anchors are percentages, and their
 * setters throw {@code IndexSizeError} outside 0 to 100.
 *
 * @see <a href="https://w3c.github.io/webvtt/#the-vttregion-interface">WebVTT</a>
 */
public final class VTTRegion extends PlatformObject {
  private String id = "";
  private double width = 100;
  private int lines = 3;
  private double regionAnchorX;
  private double regionAnchorY = 100;
  private double viewportAnchorX;
  private double viewportAnchorY = 100;
  private ScrollSetting scroll = ScrollSetting.of("");

  /** Makes a region of three lines across the bottom of the video. */
  public VTTRegion() {}

  public String getId() {
    return id;
  }

  public void setId(String id) {
    this.id = Objects.requireNonNull(id, "id");
  }

  public double getWidth() {
    return width;
  }

  public void setWidth(double width) {
    this.width = Percentages.require("width", width);
  }

  /** The height, in lines of text. */
  public int getLines() {
    return lines;
  }

  public void setLines(int lines) {
    this.lines = lines;
  }

  /** With its Y, the point of the region that is pinned to the viewport's anchor. */
  public double getRegionAnchorX() {
    return regionAnchorX;
  }

  public void setRegionAnchorX(double x) {
    regionAnchorX = Percentages.require("regionAnchorX", x);
  }

  public double getRegionAnchorY() {
    return regionAnchorY;
  }

  public void setRegionAnchorY(double y) {
    regionAnchorY = Percentages.require("regionAnchorY", y);
  }

  /** With its Y, the point of the video that the region's anchor is pinned to. */
  public double getViewportAnchorX() {
    return viewportAnchorX;
  }

  public void setViewportAnchorX(double x) {
    viewportAnchorX = Percentages.require("viewportAnchorX", x);
  }

  public double getViewportAnchorY() {
    return viewportAnchorY;
  }

  public void setViewportAnchorY(double y) {
    viewportAnchorY = Percentages.require("viewportAnchorY", y);
  }

  /** Whether a new cue pushes the earlier ones up. */
  public ScrollSetting getScroll() {
    return scroll;
  }

  public void setScroll(ScrollSetting scroll) {
    this.scroll = Objects.requireNonNull(scroll, "scroll");
  }
}
