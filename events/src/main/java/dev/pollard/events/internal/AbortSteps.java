package dev.pollard.events.internal;

import dev.pollard.events.AbortController;
import dev.pollard.events.AbortSignal;
import dev.pollard.webidl.internal.Global;
import dev.pollard.webidl.internal.SparseField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the platform does when a signal aborts, before any listener hears of it. */
public final class AbortSteps {
  private static final SparseField<AbortSignal, Set<Runnable>> STEPS = new SparseField<>();

  private AbortSteps() {}

  /** Makes a controller whose signal belongs to the window. */
  public static AbortController create(Global global) {
    AbortController controller = new AbortController();
    TargetRules.GLOBAL.set(controller.getSignal(), global);
    return controller;
  }

  /** Adds a step to a signal that is not aborted yet. Running the result takes it off again. */
  public static Runnable add(AbortSignal signal, Runnable step) {
    Set<Runnable> steps = STEPS.getOrCreate(signal, unused -> new LinkedHashSet<>());
    steps.add(step);
    return () -> steps.remove(step);
  }

  /** Runs the signal's steps and forgets them. */
  public static void run(AbortSignal signal) {
    Set<Runnable> steps = STEPS.get(signal);
    if (steps != null) {
      STEPS.set(signal, null);
      List.copyOf(steps).forEach(Runnable::run);
    }
  }
}
