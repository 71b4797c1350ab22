package dev.pollard.html.internal.layout;

/**
 * The font that some text asks for.
 *
 * @param families the value of {@code font-family}, as CSS text
 * @param size in pixels
 */
public record FontSpec(String families, double size, int weight, boolean italic) {}
