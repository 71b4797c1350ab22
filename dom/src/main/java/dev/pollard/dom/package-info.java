/**
 * The node tree of the <a href="https://dom.spec.whatwg.org/">DOM Standard</a>, under the names
 * that browsers use.
 *
 * <p>A document belongs to one thread while it changes. One that nobody changes can be queried with
 * selectors, cloned and serialized from many threads at once.
 */
@NullMarked
package dev.pollard.dom;

import org.jspecify.annotations.NullMarked;
