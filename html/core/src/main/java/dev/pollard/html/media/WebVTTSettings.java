package dev.pollard.html.media;

import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The <a href="https://w3c.github.io/webvtt/#parse-the-webvtt-cue-settings">settings of cues</a>
 * and of regions. One that is not valid changes nothing.
 */
final class WebVTTSettings {
  private static final Pattern PERCENTAGE = Pattern.compile("\\d++(?:\\.\\d++)?%");
  private static final Pattern LINE_NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?");
  private static final double MAX_UNSIGNED_LONG = 0xffff_ffffL;

  private WebVTTSettings() {}

  static void applyToCue(String settings, VTTCue cue, Map<String, VTTRegion> regions) {
    forEach(
        settings,
        (name, value) -> {
          switch (name) {
            case "region" -> cue.setRegion(regions.get(value));
            case "vertical" ->
                keyword(DirectionSetting.values(), DirectionSetting::getValue, value)
                    .ifPresent(cue::setVertical);
            case "line" -> line(value, cue);
            case "position" -> position(value, cue);
            case "size" -> percentage(value).ifPresent(cue::setSize);
            case "align" ->
                keyword(AlignSetting.values(), AlignSetting::getValue, value)
                    .ifPresent(cue::setAlign);
            default -> {}
          }
          boolean placesItself =
              switch (name) {
                case "vertical" -> !cue.getVertical().getValue().isEmpty();
                case "line" -> cue.getLine() instanceof Double;
                case "size" -> cue.getSize() != 100;
                default -> false;
              };
          if (placesItself) {
            cue.setRegion(null);
          }
        });
  }

  static VTTRegion parseRegion(String settings) {
    VTTRegion region = new VTTRegion();
    forEach(
        settings,
        (name, value) -> {
          switch (name) {
            case "id" -> region.setId(value);
            case "width" -> percentage(value).ifPresent(region::setWidth);
            case "lines" -> {
              if (value.chars().allMatch(Ascii::isDigit)) {
                region.setLines(
                    (int) (long) Math.min(Double.parseDouble(value), MAX_UNSIGNED_LONG));
              }
            }
            case "regionanchor" ->
                anchor(value, region::setRegionAnchorX, region::setRegionAnchorY);
            case "viewportanchor" ->
                anchor(value, region::setViewportAnchorX, region::setViewportAnchorY);
            case "scroll" ->
                keyword(ScrollSetting.values(), ScrollSetting::getValue, value)
                    .ifPresent(region::setScroll);
            default -> {}
          }
        });
    return region;
  }

  private static void forEach(String settings, BiConsumer<String, String> action) {
    for (String setting : Ascii.split(settings)) {
      int colon = setting.indexOf(':');
      if (colon > 0 && colon < setting.length() - 1) {
        action.accept(setting.substring(0, colon), setting.substring(colon + 1));
      }
    }
  }

  private static void line(String value, VTTCue cue) {
    String[] parts = value.split(",", 2);
    boolean isNumber = LINE_NUMBER.matcher(parts[0]).matches();
    double line = isNumber ? Double.parseDouble(parts[0]) : percentage(parts[0]).orElse(Double.NaN);
    Optional<LineAlignSetting> align =
        parts.length == 1
            ? Optional.of(cue.getLineAlign())
            : keyword(LineAlignSetting.values(), LineAlignSetting::getValue, parts[1]);
    if (Double.isFinite(line) && align.isPresent()) {
      cue.setLine(line == 0 ? 0 : line);
      cue.setLineAlign(align.get());
      cue.setSnapToLines(isNumber);
    }
  }

  private static void position(String value, VTTCue cue) {
    String[] parts = value.split(",", 2);
    OptionalDouble position = percentage(parts[0]);
    Optional<PositionAlignSetting> align =
        parts.length == 1
            ? Optional.of(cue.getPositionAlign())
            : keyword(PositionAlignSetting.values(), PositionAlignSetting::getValue, parts[1])
                .filter(given -> given != PositionAlignSetting.AUTO);
    if (position.isPresent() && align.isPresent()) {
      cue.setPosition(position.getAsDouble());
      cue.setPositionAlign(align.get());
    }
  }

  private static void anchor(String value, DoubleConsumer setX, DoubleConsumer setY) {
    String[] parts = value.split(",", 2);
    OptionalDouble x = percentage(parts[0]);
    OptionalDouble y = parts.length == 2 ? percentage(parts[1]) : OptionalDouble.empty();
    if (x.isPresent() && y.isPresent()) {
      x.ifPresent(setX);
      y.ifPresent(setY);
    }
  }

  private static OptionalDouble percentage(String text) {
    if (!PERCENTAGE.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    double number = Double.parseDouble(text.substring(0, text.length() - 1));
    return number <= 100 ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  private static <T> Optional<T> keyword(T[] constants, Function<T, String> spelling, String text) {
    return Arrays.stream(constants).filter(each -> spelling.apply(each).equals(text)).findFirst();
  }
}
