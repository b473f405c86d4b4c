package dev.exdate.persistence.action;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Document;
import dev.exdate.domain.action.Revision;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.Reading;
import dev.exdate.persistence.sql.Columns;
import dev.exdate.persistence.sql.StoredJson;
import java.util.List;
import org.mapstruct.BeanMapping;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;
import org.mapstruct.ReportingPolicy;

/** Between actions and documents, and their entities. */
@Mapper(uses = Columns.class, unmappedTargetPolicy = ReportingPolicy.ERROR)
interface ActionMapper {

    @BeanMapping(builder = @org.mapstruct.Builder(disableBuilder = true), unmappedTargetPolicy = ReportingPolicy.IGNORE)
    CorporateAction toAction(ActionEntity entity);

    @Mapping(target = "seq", ignore = true)
    @Mapping(target = "venue", source = "revision.announcement.venue")
    @Mapping(target = "isin", source = "revision.announcement.isin")
    @Mapping(target = "newIsin", source = "revision.announcement.newIsin")
    @Mapping(target = "status", source = "standing.status")
    @Mapping(target = "businessDate", source = "standing.outcome.businessDate")
    @Mapping(target = "needsAttention", expression = "java(action.needsAttention())")
    void update(CorporateAction action, @MappingTarget ActionEntity entity);

    @BeanMapping(unmappedTargetPolicy = ReportingPolicy.IGNORE)
    Document toDocument(DocumentEntity entity);

    @Mapping(target = "seq", ignore = true)
    @Mapping(target = "isin", source = "reading.isin")
    @Mapping(target = "senderEventId", source = "reading.swift.senderEventId")
    @Mapping(target = "officialEventId", source = "reading.swift.officialEventId")
    DocumentEntity toEntity(Document document);

    default String json(Revision revision) {
        return StoredJson.write(revision);
    }

    default String json(Standing standing) {
        return StoredJson.write(standing);
    }

    default String json(List<Finding> findings) {
        return StoredJson.write(findings);
    }

    default String json(Reading reading) {
        return StoredJson.write(reading);
    }

    default Revision revision(String json) {
        return StoredJson.read(json, Revision.class);
    }

    default Standing standing(String json) {
        return StoredJson.read(json, Standing.class);
    }

    default List<Finding> findings(String json) {
        return List.of(StoredJson.read(json, Finding[].class));
    }

    default Reading reading(String json) {
        return StoredJson.read(json, Reading.class);
    }
}
