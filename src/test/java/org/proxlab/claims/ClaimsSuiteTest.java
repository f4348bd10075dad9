package org.proxlab.claims;

import org.junit.platform.suite.api.ExcludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Runs every claim of the paper as the jqwik property that it is. */
@Suite
@IncludeEngines("jqwik")
@SelectPackages("org.proxlab.claims")
@IncludeClassNamePatterns(".*")
@ExcludeClassNamePatterns(".*Test.*")
class ClaimsSuiteTest {}
