package dev.exdate.domain.rulebook;

/** What becomes of a lot that has grown past the standard size. */
public enum OClassRule {
    /** The series takes the new size. */
    NONE,
    /** The series keeps the standard size, and each position gets a second one for the excess. */
    EXCESS,
    /** The positions move to the O-class with the whole lot. */
    WHOLE_LOT
}
