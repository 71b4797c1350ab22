package dev.pollard.script.binding;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.html.internal.engine.CloneWriter;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** How the instances of a {@code [Serializable]} interface are cloned. */
public record Serialization(
    String name,
    BiConsumer<Object, CloneWriter> write,
    BiFunction<CloneReader, Environment, Object> read) {}
