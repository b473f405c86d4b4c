package dev.exdate.bootstrap;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The tests that share one service. Handed to the two test JVMs one by one, each class would start its own. */
@Suite
@SelectPackages({
    "dev.exdate.bootstrap.api",
    "dev.exdate.bootstrap.console",
    "dev.exdate.bootstrap.days",
    "dev.exdate.bootstrap.shipping",
    "dev.exdate.bootstrap.warnings"
})
@IncludeClassNamePatterns(".*IT")
class ServiceSuiteIT {}
