/** The commands, a class for each chapter of the standard, and the table that routes to them. */
@NullMarked
package dev.pollard.webdriver.internal.commands;

import org.jspecify.annotations.NullMarked;
