/**
 * How far to trust a goal: an interval for G(u) that is proved or estimated, or the reason why there is none. It depends on one level alone.
 * docs/bounds.md derives it.
 */
@NullMarked
package org.goafem.adapt.claim;

import org.jspecify.annotations.NullMarked;
