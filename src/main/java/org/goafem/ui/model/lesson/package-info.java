/** Lessons: their files, walking through them, and their slides. */
@NullMarked
package org.goafem.ui.model.lesson;

import org.jspecify.annotations.NullMarked;
