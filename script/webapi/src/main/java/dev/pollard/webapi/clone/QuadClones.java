package dev.pollard.webapi.clone;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.html.internal.engine.CloneWriter;
import dev.pollard.html.internal.geometry.DOMQuad;
import java.util.stream.Stream;

/** Clones a {@code DOMQuad} as its four points. */
public final class QuadClones {
  private QuadClones() {}

  public static void serialize(DOMQuad quad, CloneWriter out) {
    quad.corners().forEach(corner -> GeometryClones.serialize(corner, out));
  }

  public static DOMQuad deserialize(CloneReader in, Environment environment) {
    return new DOMQuad(
        Stream.generate(() -> GeometryClones.readPoint(in, environment)).limit(4).toList());
  }
}
