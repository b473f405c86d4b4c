package dev.exdate.bootstrap.cli;

/** The exit codes. Picocli itself gives 2 for a wrong call. */
final class Exit {
    static final int DONE = 0;
    static final int REFUSED = 1;

    /** It ran, but an action is held or a reconciliation has breaks. */
    static final int NEEDS_A_PERSON = 3;

    private Exit() {}
}
