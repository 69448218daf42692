package org.goafem.adapt;

import java.util.BitSet;

/**
 * One Dörfler set of a marking. The sets must not be changed.
 *
 * @param doerfler the largest cells that hold the share θ of the weight, enlarged by C_mark; for {@link Strategy#MAXIMUM}, the cells near the largest
 * @param kept those of them that the strategy goes on to mark
 */
public record Selection(Weight weight, BitSet doerfler, BitSet kept) {}
