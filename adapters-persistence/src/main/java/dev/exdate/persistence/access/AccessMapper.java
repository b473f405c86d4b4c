package dev.exdate.persistence.access;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.access.ApiToken;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.Role;
import dev.exdate.persistence.sql.Columns;
import java.util.Arrays;
import java.util.Set;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.ReportingPolicy;

/** Between tokens and audit entries, and their entities. */
@Mapper(uses = Columns.class, unmappedTargetPolicy = ReportingPolicy.ERROR)
interface AccessMapper {

    @Mapping(target = "user", source = "userName")
    ApiToken toToken(TokenEntity entity);

    @Mapping(target = "userName", source = "token.user")
    TokenEntity toEntity(ApiToken token, String digest);

    @Mapping(target = "user", source = "userName")
    AuditTrail.Entry toEntry(AuditEntity entity);

    @Mapping(target = "id", ignore = true)
    @Mapping(target = "userName", source = "user")
    AuditEntity toEntity(AuditTrail.Entry entry);

    default String names(Set<Role> roles) {
        return roles.stream().sorted().map(Role::name).collect(joining(","));
    }

    default Set<Role> roles(String names) {
        return Arrays.stream(names.split(",", -1)).map(Role::valueOf).collect(toSet());
    }
}
