/**
 * The <a href="https://w3c.github.io/webdriver/">W3C WebDriver</a> protocol, on Pollard's windows.
 */
@NullMarked
package dev.pollard.webdriver;

import org.jspecify.annotations.NullMarked;
