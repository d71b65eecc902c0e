/** A database whose built-in materials carry another number gets them anew. It stands alone so that checking is cheap. */
export const LIBRARY_VERSION = 4;
