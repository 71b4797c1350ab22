/**
 * What script asks about boxes: measures, scrolling, and the observers of size and intersection.
 */
@NullMarked
package dev.pollard.webapi.layout;

import org.jspecify.annotations.NullMarked;
