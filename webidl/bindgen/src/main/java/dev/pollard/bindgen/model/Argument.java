package dev.pollard.bindgen.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument of an operation, a constructor or a callback. */
public record Argument(
    String name,
    IdlType type,
    boolean optional,
    boolean variadic,
    @Nullable Literal defaultValue,
    List<ExtendedAttribute> attributes,
    Position position)
    implements Annotated {}
