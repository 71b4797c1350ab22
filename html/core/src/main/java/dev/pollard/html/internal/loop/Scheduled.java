package dev.pollard.html.internal.loop;

import java.util.Comparator;

/** A task that waits for its time on the clock. */
public final class Scheduled {
  static final Comparator<Scheduled> IN_ORDER =
      Comparator.<Scheduled>comparingLong(task -> task.due).thenComparingLong(task -> task.serial);

  final TaskOwner owner;
  final long due;
  final String description;
  final Runnable steps;
  private final long serial;
  private boolean cancelled;

  Scheduled(TaskOwner owner, long due, long serial, String description, Runnable steps) {
    this.owner = owner;
    this.due = due;
    this.serial = serial;
    this.description = description;
    this.steps = steps;
  }

  /** Makes sure that the task does not run, if it has not yet. */
  public void cancel() {
    cancelled = true;
    owner.loop().unschedule(this);
  }

  void run() {
    if (!cancelled) {
      steps.run();
    }
  }
}
