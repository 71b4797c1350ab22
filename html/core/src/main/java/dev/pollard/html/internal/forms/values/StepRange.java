package dev.pollard.html.internal.forms.values;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that an input's <a href="https://html.spec.whatwg.org/#the-min-and-max-attributes">
 * {@code min}, {@code max}</a> and <a
 * href="https://html.spec.whatwg.org/#the-step-attribute">{@code step}</a> attributes allow.
 *
 * @param step null if any value is allowed
 */
public record StepRange(
    ValueScale scale,
    @Nullable BigDecimal min,
    @Nullable BigDecimal max,
    @Nullable BigDecimal step,
    BigDecimal base) {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal HUNDRED = new BigDecimal(100);
  // Chromium's allowance, in steps, for values that script has computed in binary.
  private static final BigDecimal TOLERANCE = new BigDecimal("6e-8");

  /** Reads the range of an input, which must be of a type that has a scale. */
  public static StepRange of(InputType type, Attributes attributes) {
    ValueScale scale = Objects.requireNonNull(type.scale());
    BigDecimal min = scale.parse(attributes.get("min"));
    BigDecimal max = scale.parse(attributes.get("max"));
    BigDecimal base = min != null ? min : scale.parse(attributes.get("value"));
    if (type == InputType.RANGE) {
      min = requireNonNullElse(min, BigDecimal.ZERO);
      max = requireNonNullElse(max, HUNDRED).max(min);
    }
    BigDecimal step = scale.step(attributes.get("step"));
    return new StepRange(scale, min, max, step, requireNonNullElse(base, scale.defaultStepBase()));
  }

  /** Whether this is a range of times that runs through midnight. */
  public boolean isReversed() {
    return scale == ValueScale.TIME && isEmpty();
  }

  public boolean underflows(BigDecimal value) {
    return isBelowMin(value) && (!isReversed() || isAboveMax(value));
  }

  public boolean overflows(BigDecimal value) {
    return isAboveMax(value) && (!isReversed() || isBelowMin(value));
  }

  public boolean isOffStep(BigDecimal value) {
    if (step == null) {
      return false;
    }
    BigDecimal error = align(value, RoundingMode.HALF_UP).subtract(value).abs();
    BigDecimal allowed = scale == ValueScale.NUMBER ? step.multiply(TOLERANCE) : BigDecimal.ZERO;
    return error.compareTo(allowed) > 0;
  }

  /** The neighbouring number, in the direction given, that lies on a step. */
  public BigDecimal align(BigDecimal value, RoundingMode direction) {
    return step == null
        ? value
        : value.subtract(base).divide(step, 0, direction).multiply(step).add(base);
  }

  /** The allowed number that is nearest to the value, or to the middle if there is no value. */
  BigDecimal nearest(@Nullable BigDecimal value) {
    BigDecimal low = Objects.requireNonNull(min);
    BigDecimal high = Objects.requireNonNull(max);
    BigDecimal within = value == null ? low.add(high).multiply(HALF) : value.max(low).min(high);
    if (step == null) {
      return within;
    }
    BigDecimal onStep = clampToSteps(align(within.add(step.multiply(HALF)), RoundingMode.FLOOR));
    return onStep == null ? within : onStep;
  }

  /**
   * <a href="https://html.spec.whatwg.org/#dom-input-stepup">Steps</a> from a value, down if the
   * count is negative. Returns null if the value stays as it is.
   */
  public @Nullable BigDecimal stepFrom(@Nullable BigDecimal value, long count) {
    if (step == null || isEmpty()) {
      return null;
    }
    BigDecimal start = requireNonNullElse(value, BigDecimal.ZERO);
    // As in browsers, the way from between two steps to the next counts as the first of them.
    RoundingMode back = count < 0 ? RoundingMode.CEILING : RoundingMode.FLOOR;
    BigDecimal aligned = align(start, isOffStep(start) ? back : RoundingMode.HALF_UP);
    BigDecimal result = clampToSteps(aligned.add(step.multiply(BigDecimal.valueOf(count))));
    boolean wrongWay = value != null && result != null && result.compareTo(value) * count < 0;
    return wrongWay || (result != null && !scale.holds(result)) ? null : result;
  }

  private @Nullable BigDecimal clampToSteps(BigDecimal onStep) {
    BigDecimal result = onStep;
    if (min != null && isBelowMin(onStep)) {
      result = align(min, RoundingMode.CEILING);
    } else if (max != null && isAboveMax(onStep)) {
      result = align(max, RoundingMode.FLOOR);
    }
    return isBelowMin(result) || isAboveMax(result) ? null : result;
  }

  private boolean isEmpty() {
    return min != null && isAboveMax(min);
  }

  private boolean isBelowMin(BigDecimal value) {
    return min != null && value.compareTo(min) < 0;
  }

  private boolean isAboveMax(BigDecimal value) {
    return max != null && value.compareTo(max) > 0;
  }
}
