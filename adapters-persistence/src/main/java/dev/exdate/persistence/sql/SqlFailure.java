package dev.exdate.persistence.sql;

import java.sql.SQLException;

/** A {@link SQLException} on its way to the end of the transaction. */
public final class SqlFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SqlFailure(SQLException cause) {
        super(cause);
    }
}
