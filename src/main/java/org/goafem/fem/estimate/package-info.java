/**
 * The residual estimator. Kernels measure the terms of the paper's η, which {@link org.goafem.fem.estimate.Residuals} holds; each change
 * that the program makes to them is a small step from terms to terms.
 */
@NullMarked
package org.goafem.fem.estimate;

import org.jspecify.annotations.NullMarked;
