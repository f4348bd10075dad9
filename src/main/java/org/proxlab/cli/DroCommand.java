package org.proxlab.cli;

import picocli.CommandLine.Command;

@Command(name = "dro", description = "Makes a distributionally robust decision.")
final class DroCommand {}
