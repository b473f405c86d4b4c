package dev.exdate.rest.http;

import dev.exdate.domain.storage.Page;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The query parameters of a paged list. */
public class Paging {
    @QueryParam("after")
    @Nullable
    String after;

    @QueryParam("limit")
    @Nullable
    String limit;

    public Page.Request request() {
        return Params.page(after, limit);
    }
}
