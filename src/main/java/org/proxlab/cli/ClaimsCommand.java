package org.proxlab.cli;

import picocli.CommandLine.Command;

@Command(name = "claims", description = "Checks the paper's statements.")
final class ClaimsCommand {}
