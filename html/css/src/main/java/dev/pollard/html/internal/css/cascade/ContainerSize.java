package dev.pollard.html.internal.css.cascade;

/** The size of a query container's content box, in pixels. */
public record ContainerSize(double width, double height) {}
