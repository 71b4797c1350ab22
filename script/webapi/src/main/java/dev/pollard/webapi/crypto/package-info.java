/**
 * <a href="https://w3c.github.io/webcrypto/">Web Cryptography</a>, on the JDK's providers. An
 * operation reads its parameters at once and does its work in a task, under the script time limit.
 */
@NullMarked
package dev.pollard.webapi.crypto;

import org.jspecify.annotations.NullMarked;
