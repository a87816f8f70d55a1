package io.weilan.cli;

import picocli.CommandLine.Command;

@Command(name = "cloud")
final class CloudCommand {}
