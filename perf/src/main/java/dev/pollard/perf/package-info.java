/**
 * Benchmarks. Each measures two things in one run, Pollard and a peer or a small input and a large
 * one, and first checks that they give the same answer.
 */
@NullMarked
package dev.pollard.perf;

import org.jspecify.annotations.NullMarked;
