package dev.exdate.persistence.book;

import dev.exdate.domain.settlement.Succession;
import dev.exdate.persistence.sql.Columns;
import org.mapstruct.Mapper;
import org.mapstruct.MappingTarget;
import org.mapstruct.ReportingPolicy;

/** Between successions and their entities. */
@Mapper(uses = Columns.class, unmappedTargetPolicy = ReportingPolicy.ERROR)
interface SuccessionMapper {

    Succession toSuccession(SuccessionEntity entity);

    void update(Succession succession, @MappingTarget SuccessionEntity entity);
}
