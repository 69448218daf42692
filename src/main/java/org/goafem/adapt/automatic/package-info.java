/** The choices that {@code goafem solve} makes in the place of a user: the degree, the bisections of each cell, and stretched cells. */
@NullMarked
package org.goafem.adapt.automatic;

import org.jspecify.annotations.NullMarked;
