package org.proxlab.cli;

import picocli.CommandLine.Command;

@Command(name = "check", description = "Validates a prox operator.")
final class CheckCommand {}
