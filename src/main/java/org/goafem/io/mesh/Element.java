package org.goafem.io.mesh;

/**
 * An element as its file lists it.
 *
 * @param nodes the positions of its points in the file
 * @param place its line or number, for messages
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Element(ElementType type, int[] nodes, int[] tags, int place) {}
