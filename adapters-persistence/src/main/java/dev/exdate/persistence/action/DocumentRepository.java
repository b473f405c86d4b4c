package dev.exdate.persistence.action;

import dev.exdate.domain.action.Document;
import dev.exdate.domain.action.DocumentStore;
import dev.exdate.domain.market.Isin;
import dev.exdate.persistence.sql.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Documents in PostgreSQL. */
@Singleton
class DocumentRepository implements DocumentStore, PanacheRepositoryBase<DocumentEntity, String> {
    private static final ActionMapper MAPPER = new ActionMapperImpl();

    private final Sql sql;

    DocumentRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(Document document, byte[] bytes) {
        persistAndFlush(MAPPER.toEntity(document));
        sql.update("insert into document_bytes values (?, ?)", document.id(), bytes);
    }

    @Override
    public Optional<Document> withId(String id) {
        return findByIdOptional(id).map(MAPPER::toDocument);
    }

    @Override
    public Optional<byte[]> bytes(String id) {
        return sql.first("select bytes from document_bytes where id = ?", row -> row.getBytes(1), id);
    }

    @Override
    public List<Document> ofAction(UUID actionId) {
        return documents(list("actionId = ?1 order by seq", actionId));
    }

    @Override
    public void move(UUID fromAction, UUID toAction) {
        list("actionId", fromAction).forEach(document -> document.actionId = toAction);
        flush();
    }

    @Override
    public List<Document> swiftMessagesOn(Set<Isin> isins) {
        return documents(list("""
                from DocumentEntity d where d.actionId is null and exists (
                  select 1 from DocumentEntity named where named.actionId is null and named.isin in ?1
                  and (named.senderEventId = d.senderEventId or named.officialEventId = d.officialEventId))
                order by d.seq""", isins.stream().map(Isin::value).toList()));
    }

    @Override
    public List<Document> swiftMessages() {
        return documents(list("actionId is null order by seq"));
    }

    private static List<Document> documents(List<DocumentEntity> entities) {
        return entities.stream().map(MAPPER::toDocument).toList();
    }
}
