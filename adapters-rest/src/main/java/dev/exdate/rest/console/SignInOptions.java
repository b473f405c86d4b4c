package dev.exdate.rest.console;

/** Whether the console offers an identity provider beside API tokens. */
public record SignInOptions(boolean oidc) {}
