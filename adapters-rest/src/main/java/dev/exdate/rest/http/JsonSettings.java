package dev.exdate.rest.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.exdate.rest.json.ApiJson;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;

/** Has replies written as the command line writes them. */
@Singleton
class JsonSettings implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        ApiJson.configure(mapper);
    }
}
