package dev.exdate.persistence.access;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.sql.Cursor;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The audit trail in PostgreSQL. */
@Singleton
class AuditRepository implements AuditTrail, PanacheRepositoryBase<AuditEntity, Long> {
    private static final AccessMapper MAPPER = new AccessMapperImpl();

    @Override
    public void record(Entry entry) {
        persist(MAPPER.toEntity(entry));
    }

    @Override
    public Page<Entry> entries(@Nullable String subject, Page.Request page) {
        long before = Cursor.of(page, Long.MAX_VALUE).number(0);
        List<AuditEntity> rows = (subject == null
                        ? find("id < ?1 order by id desc", before)
                        : find("id < ?1 and subject = ?2 order by id desc", before, subject))
                .range(0, page.limit())
                .list();
        return Cursor.page(rows, page, row -> List.of(requireNonNull(row.id))).map(MAPPER::toEntry);
    }

    // A count, since the highest id would miss an entry that commits late.
    @Override
    public long size() {
        return count();
    }
}
