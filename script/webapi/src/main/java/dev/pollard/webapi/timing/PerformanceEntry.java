package dev.pollard.webapi.timing;

import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** A moment or a span of time that a page has named. */
public abstract class PerformanceEntry extends PlatformObject {
  private final String entryType;
  private final String name;
  private final double startTime;
  private final double duration;
  private final @Nullable Object detail;

  PerformanceEntry(
      String entryType, String name, double startTime, double duration, @Nullable Object detail) {
    this.entryType = entryType;
    this.name = name;
    this.startTime = startTime;
    this.duration = duration;
    this.detail = detail;
  }

  public String getEntryType() {
    return entryType;
  }

  public String getName() {
    return name;
  }

  public double getStartTime() {
    return startTime;
  }

  public double getDuration() {
    return duration;
  }

  public @Nullable Object getDetail() {
    return detail;
  }
}
