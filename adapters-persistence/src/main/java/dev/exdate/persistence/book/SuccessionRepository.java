package dev.exdate.persistence.book;

import dev.exdate.domain.settlement.Succession;
import dev.exdate.domain.settlement.SuccessionStore;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.List;

/** Successions in PostgreSQL. */
@Singleton
class SuccessionRepository implements SuccessionStore, PanacheRepositoryBase<SuccessionEntity, String> {
    private static final SuccessionMapper MAPPER = new SuccessionMapperImpl();

    @Override
    public List<Succession> all() {
        return list("order by product").stream().map(MAPPER::toSuccession).toList();
    }

    @Override
    public void update(Succession succession) {
        MAPPER.update(succession, findById(succession.product().value()));
        flush();
    }
}
